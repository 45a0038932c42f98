package org.comodulo.benchmark;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Numbers;
import org.comodulo.shape.Lean;
import org.comodulo.shape.RealityCheck;

/** Prints the confusion table of the "Is it real?" summary on simulated signals. */
public final class RuleScore {
    private RuleScore() {}

    /** The arguments are the batch, setting or scoring, and the number of signals of each family. */
    public static void main(String[] args) {
        RuleCases.Batch batch = RuleCases.Batch.valueOf(args[0].toUpperCase(Locale.ROOT));
        Work work = Work.withDefaults();
        long right = 0;
        long opposite = 0;
        long unclear = 0;
        System.out.println("family, truth: " + Arrays.toString(Lean.values()));
        for (RuleCases.Family family : RuleCases.Family.values()) {
            List<Lean> calls = work.map(Integer.parseInt(args[1]), index -> {
                RuleCases.Case drawn = RuleCases.draw(batch, family, index);
                return RealityCheck.of(
                                drawn.selection(),
                                drawn.slow(),
                                drawn.fast(),
                                Settings.withDefaults().withSeed(index),
                                work.withThreads(1))
                        .summary();
            });
            System.out.println(family + ", " + family.truth() + ": "
                    + Arrays.stream(Lean.values())
                            .map(lean -> Collections.frequency(calls, lean))
                            .toList());
            if (family.truth() != Lean.NO_COUPLING) {
                right += Collections.frequency(calls, family.truth());
                opposite += Collections.frequency(
                        calls, family.truth() == Lean.WAVEFORM ? Lean.TWO_RHYTHMS : Lean.WAVEFORM);
                unclear += Collections.frequency(calls, Lean.UNCLEAR);
            }
        }
        double significant = right + opposite + unclear;
        System.out.println("Of " + Numbers.format(significant) + " with significant coupling, noise aside: "
                + Numbers.percent(right / significant) + " right, " + Numbers.percent(opposite / significant)
                + " opposite, " + Numbers.percent(unclear / significant) + " unclear");
    }
}
