package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.comodulo.coupling.Analyses.ALL;
import static org.comodulo.coupling.Analyses.SMALL_MAP;
import static org.comodulo.coupling.Analyses.TESTED;
import static org.comodulo.coupling.Analyses.WORK;
import static org.comodulo.coupling.Analyses.mended;
import static org.comodulo.coupling.Analyses.pair;
import static org.comodulo.coupling.Analyses.whole;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Surrogate;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ComodulogramTest {
    private static final Selection COUPLED = whole(500, TestSignals.thetaGamma(500, 20, 2));

    private static double[] everyNumber(Comodulogram map) {
        return map.cells().stream()
                .flatMapToDouble(cell -> DoubleStream.concat(
                        DoubleStream.of(cell.estimate().value(), cell.estimate().z(), cell.pCorrected()),
                        Arrays.stream(cell.estimate().distribution().surrogates())))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(
            value = Measure.class,
            names = {"AEC", "R_AAC"},
            mode = EnumSource.Mode.EXCLUDE)
    void everyPhaseMeasureFindsTheCoupledCell(Measure measure) {
        Comodulogram map = Comodulogram.compute(COUPLED, SMALL_MAP.withMeasure(measure), TESTED, WORK);
        assertThat(map.cell(2, 4).pCorrected()).isLessThanOrEqualTo(0.05);
        assertThat(map.peak().orElseThrow().phaseHz()).isEqualTo(8);
        assertThat(map.isSignificant(map.cell(0, 0))).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Surrogate.class)
    void theSeedAloneDecidesTheNumbers(Surrogate surrogate) {
        Settings settings = TESTED.withSurrogate(surrogate).withSurrogates(surrogate == Surrogate.AAFT ? 6 : 70);
        List<Annotation> cues = IntStream.range(0, 6)
                .mapToObj(i -> new Annotation(COUPLED.span().fromS() + 1 + 2 * i, 2, "cue"))
                .toList();
        Selection data = surrogate == Surrogate.TRIALS
                ? COUPLED.withTrials(TrialSet.parse("cue", null, cues, COUPLED.phase()))
                : COUPLED;
        for (Measure measure : List.of(Measure.TORT, Measure.MVL, Measure.PLV, Measure.COHERENCE)) {
            MapSettings layout = SMALL_MAP.withMeasure(measure);
            double[] alone = everyNumber(Comodulogram.compute(data, layout, settings, WORK.withThreads(1)));
            assertThat(everyNumber(Comodulogram.compute(data, layout, settings, WORK.withThreads(2))))
                    .isEqualTo(alone);
            assertThat(everyNumber(new MapAnalysis(data, layout, settings, 1_000_000, WORK).compute()))
                    .as("in parts, as in a small heap")
                    .isEqualTo(alone);
            assertThat(everyNumber(Comodulogram.compute(data, layout, settings.withSeed(2), WORK)))
                    .isNotEqualTo(alone);
        }
    }

    @Test
    void aaftSurrogatesFindCoupling() {
        Coupling found = pair(COUPLED, TESTED.withSurrogate(Surrogate.AAFT).withSurrogates(39));
        assertThat(ALL.stream().filter(measure -> measure != Measure.AEC))
                .allSatisfy(measure -> assertThat(found.estimate(measure).p()).isEqualTo(1.0 / 40));
    }

    @Test
    void anAdaptiveCellIsThePairWithTwiceItsPhaseFrequency() {
        Selection inner = COUPLED.withSpan(new Span(4, 16));
        Comodulogram.Cell cell = Comodulogram.compute(
                        inner, SMALL_MAP.withAmplitudeWidth(new AmplitudeWidth.Adaptive()), TESTED, WORK)
                .cell(2, 4);
        assertThat(List.of(cell.slow(), cell.fast())).containsExactly(new Band(7, 9), new Band(72, 88));
        Estimate alone = Coupling.analyse(inner, cell.slow(), cell.fast(), List.of(Measure.TORT), TESTED, WORK)
                .estimate(Measure.TORT);
        assertThat(cell.estimate().value()).isCloseTo(alone.value(), withinPercentage(1e-3));
        assertThat(cell.estimate().z()).isCloseTo(alone.z(), withinPercentage(1e-3));
    }

    /** At a true rate of 5%, more than 11 alarms in 100 maps has a chance of 0.4%. */
    @ParameterizedTest
    @CsvSource({"BLOCKS, TORT", "SHIFT, TORT", "BLOCKS, MVL"})
    void pinkNoiseRaisesFewFalseAlarms(Surrogate surrogate, Measure measure) {
        long alarms = IntStream.range(0, 100)
                .filter(run -> Comodulogram.compute(
                                        whole(500, TestSignals.pink(5000, 1000 + run)),
                                        SMALL_MAP.withMeasure(measure),
                                        TESTED.withSurrogate(surrogate)
                                                .withSurrogates(99)
                                                .withSeed(run),
                                        WORK)
                                .significantCount()
                        > 0)
                .count();
        assertThat(alarms).isLessThanOrEqualTo(11);
    }

    @Test
    void tooFewSurrogatesForTheLevelWarn() {
        assertThat(mended(
                                Comodulogram.compute(COUPLED, SMALL_MAP, TESTED.withSurrogates(18), WORK)
                                        .run(),
                                "too-few-surrogates")
                        .surrogates())
                .isEqualTo(19);
        Comodulogram bonferroni =
                Comodulogram.compute(COUPLED, SMALL_MAP.withCorrection(Correction.BONFERRONI), TESTED, WORK);
        assertThat(mended(bonferroni.run(), "too-few-surrogates").surrogates()).isEqualTo(40 * 20 - 1);
        assertThat(bonferroni.significantCount()).isZero();
    }

    @Test
    void progressReachesTheTotalAndCancellingStopsIt() {
        AtomicLong done = new AtomicLong();
        Work watched = WORK.withListener((stage, count, total) -> done.accumulateAndGet(count, Math::max));
        Comodulogram.compute(COUPLED, SMALL_MAP.withAmplitudeWidth(new AmplitudeWidth.Adaptive()), TESTED, watched);
        assertThat(done).hasValue(200);
        done.set(0);
        assertThatThrownBy(() -> Comodulogram.compute(
                        COUPLED,
                        SMALL_MAP,
                        TESTED.withSurrogates(5000),
                        watched.withCancellation(() -> done.get() > 0)))
                .isInstanceOf(CancellationException.class);
        assertThat(done.get()).isLessThan(500);
    }

    @Test
    void aDecimalStepGivesTheCentresAsWritten() {
        assertThat(Grid.parse("0.7:1:0.1").centresHz()).containsExactly(0.7, 0.8, 0.9, 1);
    }
}
