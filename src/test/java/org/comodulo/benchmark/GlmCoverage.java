package org.comodulo.benchmark;

import java.util.List;
import java.util.Locale;
import org.comodulo.coupling.GlmComparison;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Measure;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Numbers;
import org.comodulo.testing.KnownCoupling;

/** Measures how often each kind of 95% interval holds the truth, and how often two conditions are told apart. */
public final class GlmCoverage {
    private GlmCoverage() {}

    /** The argument is the number of runs of each case. */
    public static void main(String[] args) {
        int runs = Integer.parseInt(args[0]);
        Work work = Work.withDefaults();
        System.out.println("seconds  pac  aac  statistic  blocks  independent");
        for (double[] each : new double[][] {{20, 0, 0}, {20, 0.3, 0}, {20, 0, 0.3}, {20, 0.3, 0.3}, {5, 0.3, 0.3}}) {
            List<boolean[]> covered = work.map(runs, run -> {
                KnownCoupling signal = KnownCoupling.of(each[0], t -> each[1], t -> each[2], run);
                GlmCoupling glm = signal.analyse(work.withThreads(1));
                boolean[] holds = new boolean[4];
                for (int m = 0; m < 2; m++) {
                    Measure measure = GlmCoupling.MEASURES.get(m);
                    double truth = signal.truth(measure, each[1], each[2]);
                    holds[2 * m] = glm.interval(measure, GlmCoupling.IntervalKind.BLOCKS)
                            .contains(truth);
                    holds[2 * m + 1] = glm.interval(measure, GlmCoupling.IntervalKind.INDEPENDENT)
                            .contains(truth);
                }
                return holds;
            });
            for (int m = 0; m < 2; m++) {
                System.out.printf(
                        Locale.ROOT,
                        "%7.0f  %.1f  %.1f  %-9s  %6s  %11s%n",
                        each[0],
                        each[1],
                        each[2],
                        GlmCoupling.MEASURES.get(m),
                        share(covered, 2 * m),
                        share(covered, 2 * m + 1));
            }
        }
        System.out.println("\nsecond half's pac  aac  phase coupling differs  amplitude coupling differs");
        for (double[] second : new double[][] {{0.3, 0.3}, {0.1, 0.3}, {0.3, 0}}) {
            List<boolean[]> differs = work.map(runs, run -> {
                GlmComparison found = KnownCoupling.of(
                                40, t -> t < 23 ? 0.3 : second[0], t -> t < 23 ? 0.3 : second[1], run)
                        .compareHalves(work.withThreads(1));
                return new boolean[] {found.pPacDiffers() <= 0.05, found.pAacDiffers() <= 0.05};
            });
            System.out.printf(
                    Locale.ROOT,
                    "%17.1f  %.1f  %22s  %26s%n",
                    second[0],
                    second[1],
                    share(differs, 0),
                    share(differs, 1));
        }
    }

    private static String share(List<boolean[]> runs, int index) {
        return Numbers.percent((double) runs.stream().filter(run -> run[index]).count() / runs.size());
    }
}
