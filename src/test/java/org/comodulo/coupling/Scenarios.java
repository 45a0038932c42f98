package org.comodulo.coupling;

import java.util.List;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulator;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Surrogate;
import org.comodulo.testing.Epochs;
import org.comodulo.testing.HardSignals;
import org.comodulo.testing.TestSignals;

/** The analyses that the tests of robustness run on a few seeds, and {@link RatesTest} on many. */
final class Scenarios {
    static final Work ALONE = Work.withDefaults().withThreads(1);
    static final Settings TESTED = Settings.withDefaults().withSurrogates(99);
    static final MapSettings SMALL_MAP = MapSettings.of(new Grid(3, 19, 2), new Grid(40, 200, 20));
    static final Band THETA = new Band(6, 10);
    static final Band GAMMA = new Band(60, 100);
    static final List<String> ARTEFACTS = List.of("transients", "heartbeat", "narrow-lines");

    private Scenarios() {}

    static Comodulogram map(Selection selection) {
        return Comodulogram.compute(selection, SMALL_MAP, TESTED, ALONE);
    }

    static Coupling pair(Selection selection, Measure measure) {
        return Coupling.analyse(selection, THETA, GAMMA, List.of(measure), TESTED, ALONE);
    }

    static boolean warnsOfArtefact(Run run) {
        return Analyses.codes(run).stream().anyMatch(ARTEFACTS::contains);
    }

    static Selection pops(long seed) {
        return HardSignals.simulated(Recipe.of(Simulator.ELECTRODE_POPS), seed);
    }

    /** Whether the standard map of 10 s finds anything. */
    static boolean findsInTenSeconds(double depth, Correction correction, long seed) {
        return Comodulogram.compute(
                                HardSignals.whole(HardSignals.coupled(10_000, depth, seed)),
                                MapSettings.withDefaults().withCorrection(correction),
                                Settings.withDefaults().withoutArtefactChecks(),
                                ALONE)
                        .significantCount()
                > 0;
    }

    /** The second after the event, pooled over all trials and tested against the trials surrogate. */
    static Coupling pooled(Channel epochs, boolean removed) {
        return Coupling.analyse(
                Selection.of(epochs).withTrials(Epochs.trials("all", "0.75:1.75", epochs)),
                THETA,
                GAMMA,
                List.of(Measure.TORT),
                TESTED.withSurrogate(Surrogate.TRIALS).withEvokedRemoved(removed),
                ALONE);
    }

    /** The same second, compared between the odd and the even trials. */
    static ChannelComparison compared(Channel epochs, boolean removed) {
        Conditions conditions =
                new Conditions(Epochs.trials("odd", "0.75:1.75", epochs), Epochs.trials("even", "0.75:1.75", epochs));
        return ChannelComparison.compute(
                new ChannelComparison.Request(
                        List.of(Selection.of(epochs)),
                        conditions,
                        THETA,
                        GAMMA,
                        Measure.TORT,
                        TESTED.withEvokedRemoved(removed),
                        Correction.MAX),
                ALONE);
    }

    static boolean differs(ChannelComparison found) {
        return found.differsByPermutation(found.rows().get(0));
    }

    /** Two windows of 4 s epochs of noise, of which the first loses the filter's edge. */
    static DifferenceMap edgeAgainstMiddle(int trials, long seed) {
        Channel noise = HardSignals.epoched(TestSignals.pink(4000 * trials, seed), 4000);
        return DifferenceMap.compute(
                Selection.of(noise),
                new Conditions(Epochs.trials("all", "0:1.25", noise), Epochs.trials("all", "2:3.25", noise)),
                MapSettings.of(new Grid(8, 16, 4), new Grid(60, 140, 40)),
                TESTED,
                ALONE);
    }
}
