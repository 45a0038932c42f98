package org.comodulo.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.comodulo.coupling.ChannelComparison;
import org.comodulo.coupling.Conditions;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.DifferenceMap;
import org.comodulo.coupling.EventRelated;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Surrogate;
import org.comodulo.testing.Epochs;

/** Counts how often each test on trials finds something where nothing differs. The argument is the number of runs. */
public final class TrialFalseAlarms {
    private static final Band SLOW = new Band(6, 10);
    private static final Band FAST = new Band(60, 100);
    private static final int TRIALS = 24;
    private static final Work ALONE = Work.withDefaults().withThreads(1);

    private TrialFalseAlarms() {}

    public static void main(String[] args) {
        int runs = Integer.parseInt(args[0]);
        Map<String, Integer> alarms = new LinkedHashMap<>();
        for (int run = 0; run < runs; run++) {
            once(run, (test, alarm) -> alarms.merge(test, alarm ? 1 : 0, Integer::sum));
        }
        alarms.forEach((test, count) -> System.out.println(test + ": " + Numbers.percent((double) count / runs)));
    }

    private static void once(int run, BiConsumer<String, Boolean> count) {
        Settings settings = Settings.withDefaults().withSurrogates(199).withSeed(run);
        List<Selection> channels = IntStream.range(0, 4)
                .mapToObj(c -> Selection.of(Epochs.channel("c" + c, TRIALS, 10L * run + c, (trial, timeS) -> 0)))
                .toList();
        Selection noise = channels.get(0);
        Channel first = noise.phase();
        Conditions apart = new Conditions(Epochs.trials("1-8", "", first), Epochs.trials("9-24", "", first));
        Conditions paired = new Conditions(Epochs.trials("all", "0.4:1", first), Epochs.trials("all", "1:1.6", first));
        for (Conditions conditions : List.of(apart, paired)) {
            ChannelComparison found = ChannelComparison.compute(
                    new ChannelComparison.Request(
                            channels, conditions, SLOW, FAST, Measure.TORT, settings, Correction.MAX),
                    ALONE);
            String design = conditions.isPaired() ? "paired " : "independent ";
            count.accept(design + "t-test", found.rows().stream().anyMatch(found::differsByTTest));
            count.accept(design + "permutation", found.rows().stream().anyMatch(found::differsByPermutation));
        }
        MapSettings map =
                MapSettings.of(new Grid(6, 12, 2), new Grid(50, 110, 20)).withPhaseWidthHz(4);
        count.accept(
                "difference map",
                DifferenceMap.compute(noise, apart, map, settings, ALONE).significantCount() > 0);
        EventRelated events =
                EventRelated.compute(noise, List.of(paired.a()), SLOW, FAST, settings, Correction.MAX, ALONE);
        count.accept(
                "event-related", !events.significantS(events.courses().get(0)).isEmpty());
        Selection evoked = Selection.of(
                Epochs.channel("e", TRIALS, 10L * run + 5, (trial, timeS) -> Epochs.coupled(timeS, 0, 0.8)));
        for (Surrogate surrogate : List.of(Surrogate.TRIALS, Surrogate.BLOCKS)) {
            Coupling.analyse(
                            evoked,
                            SLOW,
                            FAST,
                            List.of(Measure.TORT, Measure.MVL, Measure.PLV),
                            settings.withSurrogate(surrogate),
                            ALONE)
                    .estimates()
                    .forEach((measure, estimate) ->
                            count.accept("evoked, " + surrogate + ", " + measure, estimate.p() <= 0.05));
        }
    }
}
