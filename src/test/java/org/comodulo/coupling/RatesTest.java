package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulator;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.HardSignals;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often each check is right, over many seeds that no other test uses. It runs only under {@code mvn verify -Prates}. */
@Tag("rates")
class RatesTest {
    private static final int RUNS = Integer.getInteger("comodulo.runs", 200);
    private static final long FIRST_SEED = 10_000;

    private static double rate(String name, LongPredicate hit) {
        long hits = Work.withDefaults().map(RUNS, run -> hit.test(FIRST_SEED + run)).stream()
                .filter(each -> each)
                .count();
        System.out.println(name + ": " + hits + " of " + RUNS);
        return (double) hits / RUNS;
    }

    /** A test that holds its level passes this, which lies three standard errors above it, almost always. */
    private static double aboveTheLevel() {
        return 0.05 + 3 * Math.sqrt(0.05 * 0.95 / RUNS);
    }

    private static boolean misleads(Comodulogram map) {
        return map.significantCount() > 0 && !Scenarios.warnsOfArtefact(map.run());
    }

    @Test
    void fewArtefactsPassWithoutAWarning() {
        assertThat(List.of(
                        rate(
                                "spikes, map significant with no warning",
                                seed -> misleads(Scenarios.map(HardSignals.spikes(seed)))),
                        rate(
                                "pops, map significant with no warning",
                                seed -> misleads(Scenarios.map(Scenarios.pops(seed)))),
                        rate("pops, R_PAC significant with no warning", seed -> {
                            Coupling found = Scenarios.pair(Scenarios.pops(seed), Measure.R_PAC);
                            return found.estimate(Measure.R_PAC).p() <= 0.05 && !Scenarios.warnsOfArtefact(found.run());
                        }),
                        rate(
                                "heartbeat, map significant with no warning",
                                seed -> misleads(
                                        Scenarios.map(HardSignals.simulated(Recipe.of(Simulator.HEARTBEAT), seed)))),
                        rate(
                                "stimulation, map significant with no warning",
                                seed -> misleads(
                                        Scenarios.map(HardSignals.simulated(Recipe.of(Simulator.STIMULATION), seed))))))
                .allMatch(rate -> rate <= 0.15);
    }

    @Test
    void fewCleanSignalsGetOne() {
        assertThat(rate(
                        "clean coupling, warned",
                        seed -> Scenarios.warnsOfArtefact(
                                Scenarios.map(HardSignals.whole(HardSignals.coupled(20_000, 0.5, seed)))
                                        .run())))
                .isLessThanOrEqualTo(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rat-ca1", "rat-ec3"})
    void fewSpansOfARatGetOne(String name) {
        try (Recording rat = Recordings.open(
                Shared.file("recordings/" + name + ".npy"),
                ImportOptions.withDefaults().withRateHz(1250))) {
            LongFunction<Selection> span = seed -> {
                UniformRandomProvider random = Seeds.stream(seed, 0);
                double lengthS = random.nextDouble(10, 40);
                double fromS = random.nextDouble(60 - lengthS);
                return Selection.of(rat.channel("#1"), new Span(fromS, fromS + lengthS));
            };
            assertThat(List.of(
                            rate(
                                    name + ", map warned",
                                    seed -> Scenarios.warnsOfArtefact(
                                            Scenarios.map(span.apply(seed)).run())),
                            rate(
                                    name + ", R_PAC warned",
                                    seed -> Scenarios.warnsOfArtefact(Scenarios.pair(span.apply(seed), Measure.R_PAC)
                                            .run()))))
                    .allMatch(rate -> rate <= 0.05);
        }
    }

    @Test
    void clustersFindWeakCouplingAndHoldTheLevel() {
        rate("weak coupling in 10 s, max", seed -> Scenarios.findsInTenSeconds(0.35, Correction.MAX, seed));
        assertThat(rate(
                        "weak coupling in 10 s, cluster",
                        seed -> Scenarios.findsInTenSeconds(0.35, Correction.CLUSTER, seed)))
                .isGreaterThanOrEqualTo(0.8);
        assertThat(rate(
                        "no coupling in 10 s, cluster",
                        seed -> Scenarios.findsInTenSeconds(0, Correction.CLUSTER, seed)))
                .isLessThanOrEqualTo(aboveTheLevel());
    }

    @Test
    void noiseRarelyDiffersBetweenWindows() {
        assertThat(rate(
                        "noise, edge against middle",
                        seed -> Scenarios.edgeAgainstMiddle(80, seed).significantCount() > 0))
                .isLessThanOrEqualTo(aboveTheLevel());
    }

    @Test
    void removingAnEvokedResponseKeepsOngoingCoupling() {
        rate("jittered response, kept", seed -> isCoupled(HardSignals.evoked(0.025, 1, 0, seed), false));
        rate(
                "larger burst, kept",
                seed -> Scenarios.differs(Scenarios.compared(HardSignals.evoked(0, 2, 0, seed), false)));
        assertThat(List.of(
                        rate(
                                "jittered response, removed",
                                seed -> isCoupled(HardSignals.evoked(0.025, 1, 0, seed), true)),
                        rate(
                                "larger burst, removed",
                                seed -> Scenarios.differs(
                                        Scenarios.compared(HardSignals.evoked(0, 2, 0, seed), true)))))
                .allMatch(rate -> rate <= 0.1);
        assertThat(List.of(
                        rate(
                                "ongoing coupling, pooled, removed",
                                seed -> isCoupled(HardSignals.evoked(0.025, 1, 0.6, seed), true)),
                        rate(
                                "ongoing coupling, compared, removed",
                                seed -> Scenarios.differs(
                                        Scenarios.compared(HardSignals.evoked(0.025, 1, 0.6, seed), true)))))
                .allMatch(rate -> rate >= 0.9);
    }

    private static boolean isCoupled(Channel epochs, boolean removed) {
        return Scenarios.pooled(epochs, removed).estimate(Measure.TORT).p() <= 0.05;
    }
}
