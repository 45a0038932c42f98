package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.testing.CommandRun;
import org.comodulo.testing.KnownCoupling;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CovariateTest {
    private static final int RATE_HZ = 400;
    private static final int SPEED_RATE_HZ = 10;
    private static final int DURATION_S = 64;
    private static final Band SLOW = new Band(6, 10);
    private static final Band FAST = new Band(70, 130);
    private static final Span SPAN = new Span(2, 62);
    private static final Work ALONE = Work.withDefaults().withThreads(1);

    /** The logarithm of the fast amplitude rises by this for each cm/s. */
    private static final double SLOPE = 0.04;

    /** From 0 to 30 cm/s. */
    private static double speed(double timeS) {
        return 15 + 9 * Math.sin(2 * Math.PI * timeS / 7.3) + 6 * Math.sin(2 * Math.PI * timeS / 2.9);
    }

    private static Covariate speed(DoublePredicate isKnown) {
        return new Covariate(Optional.of(Channel.of(
                "speed",
                SPEED_RATE_HZ,
                TestSignals.sampled(
                        SPEED_RATE_HZ, DURATION_S, timeS -> isKnown.test(timeS) ? speed(timeS) : Double.NaN))));
    }

    /** Speed scales two independent noises, which give the phase and the amplitude. Nothing else joins them. */
    private static Selection running(long seed) {
        double[] slow = TestSignals.pink(DURATION_S * RATE_HZ, 2 * seed);
        double[] fast = TestSignals.pink(slow.length, 2 * seed + 1);
        Arrays.setAll(slow, i -> slow[i] * Math.exp(0.06 * speed((double) i / RATE_HZ)));
        Arrays.setAll(fast, i -> fast[i] * Math.exp(SLOPE * speed((double) i / RATE_HZ)));
        return new Selection(Channel.of("slow", RATE_HZ, slow), Channel.of("fast", RATE_HZ, fast), SPAN);
    }

    private static AdjustedGlm adjusted(Selection selection, Covariate covariate, int surrogates) {
        return AdjustedGlm.analyse(
                selection,
                covariate,
                SLOW,
                FAST,
                Settings.withDefaults().withSurrogates(surrogates).withoutArtefactChecks(),
                ALONE);
    }

    @Test
    void speedThatDrivesBothAmplitudesIsNoLongerAmplitudeCoupling() {
        Estimate plain = GlmCoupling.analyse(
                        running(1),
                        SLOW,
                        FAST,
                        Settings.withDefaults().withSurrogates(39).withoutArtefactChecks(),
                        ALONE)
                .coupling()
                .estimate(Measure.R_AAC);
        AdjustedGlm found = adjusted(running(1), speed(timeS -> true), 39);
        assertThat(plain.z()).isGreaterThan(5);
        // The surrogates show its value under no coupling.
        assertThat(found.glm().coupling().estimate(Measure.R_AAC).value()).isLessThan(plain.value());
        assertThat(found.glm().coupling().estimate(Measure.R_AAC).z()).isLessThan(3);
        assertThat(found.term().coefficient()).isCloseTo(SLOPE, withinPercentage(10));
        assertThat(found.term().p()).isLessThan(0.001);
    }

    /** With an envelope of exp(0.4·cos φ + 0.02·t) and no noise, the mean over φ is I0(0.4) = 1.0404, and R_PAC is I0(0.4)·e^0.4 − 1. */
    @Test
    void trueCouplingIsKeptAndTheSurfacesLieAtTheMedian() {
        KnownCoupling known = KnownCoupling.of(20, timeS -> 0.4, timeS -> 0, 1);
        double[] tone = IntStream.range(0, known.phase().length)
                .mapToDouble(i -> Math.exp(0.4 * Math.cos(known.phase()[i]) + 0.02 * i / 500)
                        * TestSignals.cosine(120, i / 500.0))
                .toArray();
        Span span = known.selection().span();
        AdjustedGlm found = AdjustedGlm.analyse(
                new Selection(known.slow(), Channel.of("tone", 500, tone), span),
                new Covariate(Optional.empty()),
                KnownCoupling.SLOW,
                KnownCoupling.FAST,
                Settings.withDefaults().valuesOnly(),
                ALONE);
        double middleS = (span.fromS() + span.toS()) / 2;
        assertThat(found.term().coefficient()).isCloseTo(0.02, withinPercentage(1));
        assertThat(found.term().median()).isCloseTo(middleS, within(0.01));
        assertThat(found.glm().coupling().estimate(Measure.R_PAC).value())
                .isCloseTo(1.0404 * Math.exp(0.4) - 1, within(0.03));
        GlmSurfaces surfaces = found.glm().fitted().surfaces();
        assertThat(surfaces.height(GlmModel.FULL, new GlmSurfaces.Place(0, surfaces.highestSlowAmplitude())))
                .isCloseTo(Math.exp(0.4 + 0.02 * middleS), withinPercentage(1));
    }

    @Test
    void timeWithNoCovariateIsLeftOutAndAConstantOneIsRefused() {
        AdjustedGlm found = adjusted(running(2), speed(timeS -> timeS < 20 || timeS >= 30), 0);
        assertThat(found.glm().coupling().run().analysedS()).isCloseTo(50, within(0.02));
        assertThat(found.glm().coupling().run().warnings())
                .extracting(Warning::code)
                .contains("covariate-missing");
        assertThat(found.term().coefficient()).isCloseTo(SLOPE, withinPercentage(10));
        assertThatThrownBy(() -> adjusted(running(2), speed(timeS -> timeS > 63), 0))
                .hasMessageContaining("has values for only 0 s");
        assertThatThrownBy(() ->
                        adjusted(running(2), new Covariate(Optional.of(Channel.of("still", 10, new double[640]))), 0))
                .hasMessageContaining("does not vary");
    }

    @Test
    void theCommandTakesAChannelOfAnotherRate(@TempDir Path folder) throws IOException {
        Selection data = running(3);
        Path file = folder.resolve("run.edf");
        EdfWriter.write(
                file,
                List.of(
                        data.phase(),
                        data.amplitude(),
                        speed(timeS -> true).channel().orElseThrow()),
                List.of());
        String options = "--amplitude-channel fast --phase 6-10 --amplitude 70-130 --surrogates 19 --json --covariate ";
        JsonNode found =
                CommandRun.on("glm", file, options + "speed --surrogate aaft").json();
        assertThat(found.at("/covariate/coefficient").asDouble())
                .isCloseTo(SLOPE, withinPercentage(10))
                .isBetween(
                        found.at("/covariate/ci/0").asDouble(),
                        found.at("/covariate/ci/1").asDouble());
        assertThat(found.at("/settings/covariate").asText()).isEqualTo("speed");
        assertThat(CommandRun.on("glm", file, options + "sped").err()).contains("sped", "speed");
    }

    /** A rate that holds its level passes, since each limit lies three standard errors above it. */
    @Test
    @Tag("rates")
    void theTestsHoldTheirLevelAndTheIntervalItsCoverage() {
        int runs = Integer.getInteger("comodulo.runs", 200);
        List<List<Boolean>> all = Work.withDefaults().map(runs, run -> {
            AdjustedGlm found = adjusted(running(1000 + run), speed(timeS -> true), 39);
            Coupling coupling = found.glm().coupling();
            return List.of(
                    coupling.estimate(Measure.R_PAC).p() <= 0.05,
                    coupling.estimate(Measure.R_AAC).p() <= 0.05,
                    !found.term().interval().contains(SLOPE));
        });
        List<Long> errors = IntStream.range(0, 3)
                .mapToObj(kind -> all.stream().filter(run -> run.get(kind)).count())
                .toList();
        System.out.println("R_PAC significant, R_AAC significant and coefficient missed, of " + runs + ": " + errors);
        assertThat(errors).allMatch(count -> count <= runs * (0.05 + 3 * Math.sqrt(0.05 * 0.95 / runs)));
    }
}
