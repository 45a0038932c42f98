package org.comodulo.coupling;

import static org.comodulo.coupling.numeric.Crossings.LISTS;
import static org.comodulo.coupling.numeric.Crossings.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.comodulo.coupling.numeric.Crossings;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.coupling.numeric.PhaseBins;
import org.comodulo.coupling.numeric.RunningSums;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Cells;
import org.comodulo.stats.Rearrangement;
import org.comodulo.stats.Surrogate;
import org.jspecify.annotations.Nullable;

/**
 * Tort's index at the full rate, at a cost per phase-bin crossing and not per sample. The envelope's total in a bin is
 * its running sum at every exit from the bin less that at every entry, and a rearrangement only changes where the
 * running sums are looked up, and adds its cuts.
 *
 * <p>The running sums of every envelope under a batch of rearrangements are laid side by side, one array for each
 * time. A crossing then adds one long array to another, which the JIT vectorises.
 */
final class TortKernel implements Kernel {
    private static final int BINS = PhaseBins.COUNT;
    private static final int SUMS = 2 * BINS;

    private final List<PhaseBins.Runs> phases;
    private final @Nullable Crossings crossings;

    TortKernel(Scope scope, List<Band> slow, Work work) {
        phases = work.map(
                slow.size(), i -> PhaseBins.Runs.of(PhaseBins.of(scope.signals().slow(slow.get(i), 1))));
        Settings settings = scope.signals().settings();
        // Crossings and running sums repay their making only over many rearrangements.
        boolean rearranging = settings.surrogates() > 0 && settings.surrogate() != Surrogate.AAFT;
        crossings = rearranging ? Crossings.of(phases, work) : null;
    }

    @Override
    public String whyUndefined() {
        return "some of the 18 phase bins hold no sample. Choose a longer span, or another measure.";
    }

    @Override
    public Cells with(List<Envelope> fast, Work work) {
        Function<List<Rearrangement>, double[][]> binned;
        if (crossings == null) {
            binned = draws ->
                    draws.stream().map(draw -> plainly(fast, draw, work)).toArray(double[][]::new);
        } else {
            RunningSums sums = RunningSums.of(fast);
            Crossings all = crossings;
            binned = draws -> atCrossings(all, sums, draws, work);
        }
        double[] observed = binned.apply(List.of(Rearrangement.IDENTITY))[0];
        return new Cells() {
            @Override
            public double[] observed() {
                return observed;
            }

            @Override
            public double[] asTested() {
                return observed;
            }

            @Override
            public double[][] rearranged(List<Rearrangement> draws) {
                return binned.apply(draws);
            }
        };
    }

    @Override
    public int width() {
        return SUMS;
    }

    /** From the envelope's total in each bin, and then the number of samples in each. */
    static double index(double[] sums, int at) {
        double[] means = new double[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            means[bin] = sums[at + bin] / sums[at + BINS + bin];
        }
        return PhaseBins.tortIndex(means);
    }

    private double[] plainly(List<Envelope> fast, Rearrangement draw, Work work) {
        double[] cells = new double[phases.size() * fast.size() * SUMS];
        work.forEach(fast.size(), e -> {
            double[] running = PhaseBins.runningSums(draw.apply(fast.get(e).values()));
            for (int p = 0; p < phases.size(); p++) {
                int at = (p * fast.size() + e) * SUMS;
                System.arraycopy(phases.get(p).totals(running), 0, cells, at, BINS);
                for (int bin = 0; bin < BINS; bin++) {
                    cells[at + BINS + bin] = phases.get(p).counts()[bin];
                }
            }
        });
        return cells;
    }

    private static double[][] atCrossings(Crossings crossings, RunningSums sums, List<Rearrangement> draws, Work work) {
        int length = crossings.phases().get(0).bins().length;
        List<List<Rearrangement.Block>> blocks =
                draws.stream().map(draw -> draw.blocksOf(length)).toList();
        int[][][] totals = edgeTotals(crossings, sums, blocks, work);
        double[][] binned = new double[draws.size()][totals.length * sums.width() * SUMS];
        Arrays.stream(totals).forEach(TortKernel::edgesToBins);
        for (int draw = 0; draw < binned.length; draw++) {
            int column = draw * sums.width();
            for (int p = 0; p < totals.length; p++) {
                Crossings.Phase phase = crossings.phases().get(p);
                addCuts(phase.bins(), blocks.get(draw), sums, totals[p], column);
                for (int e = 0; e < sums.width(); e++) {
                    put(sums, e, totals[p], column + e, phase.counts(), binned[draw], (p * sums.width() + e) * SUMS);
                }
            }
        }
        return binned;
    }

    /** Returns {@code [phase][edge][draw·width + envelope]}: the running sums forward over an edge less those back. */
    private static int[][][] edgeTotals(
            Crossings crossings, RunningSums sums, List<List<Rearrangement.Block>> draws, Work work) {
        int wide = draws.size() * sums.width();
        int[][][] totals = new int[crossings.phases().size()][BINS][wide];
        int[][] tile = new int[Math.min(TILE, crossings.times().length)][wide];
        int[] block = new int[draws.size()];
        for (int t = 0; t * TILE < crossings.times().length; t++) {
            work.checkpoint();
            for (int draw = 0; draw < block.length; draw++) {
                block[draw] = sums.gather(
                        draws.get(draw), block[draw], crossings.times(), t * TILE, tile, draw * sums.width());
            }
            for (int p = 0; p < totals.length; p++) {
                addTile(crossings.phases().get(p), t, tile, totals[p]);
            }
        }
        return totals;
    }

    private static void addTile(Crossings.Phase phase, int t, int[][] tile, int[][] totals) {
        char[] places = phase.places();
        int[] starts = phase.starts();
        for (int edge = 0; edge < BINS; edge++) {
            int list = t * LISTS + 2 * edge;
            int i = starts[list];
            int backward = starts[list + 1];
            for (; i + 4 <= backward; i += 4) {
                addFour(totals[edge], tile[places[i]], tile[places[i + 1]], tile[places[i + 2]], tile[places[i + 3]]);
            }
            if (i + 3 == backward) {
                addThree(totals[edge], tile[places[i]], tile[places[i + 1]], tile[places[i + 2]]);
                i = backward;
            } else if (i + 2 == backward) {
                addTwo(totals[edge], tile[places[i]], tile[places[i + 1]]);
                i = backward;
            }
            for (; i < starts[list + 2]; i++) {
                addOne(totals[edge], tile[places[i]], i < backward ? 1 : -1);
            }
        }
    }

    private static void addFour(int[] sums, int[] a, int[] b, int[] c, int[] d) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += (a[j] + b[j]) + (c[j] + d[j]);
        }
    }

    private static void addThree(int[] sums, int[] a, int[] b, int[] c) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += a[j] + b[j] + c[j];
        }
    }

    private static void addTwo(int[] sums, int[] a, int[] b) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += a[j] + b[j];
        }
    }

    private static void addOne(int[] sums, int[] a, int sign) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += sign * a[j];
        }
    }

    /** A bin is left over its own edge and entered over the one below. */
    private static void edgesToBins(int[][] totals) {
        int[] last = totals[BINS - 1].clone();
        for (int bin = BINS - 1; bin >= 0; bin--) {
            addOne(totals[bin], bin == 0 ? last : totals[bin - 1], -1);
        }
    }

    /** Each block opens in the bin of the sample before it, ahead of any crossing there, and closes in its last. */
    private static void addCuts(
            byte[] bins, List<Rearrangement.Block> blocks, RunningSums sums, int[][] totals, int column) {
        for (Rearrangement.Block block : blocks) {
            sums.addRow(block.source(), -1, totals[bins[Math.max(0, block.target() - 1)]], column);
            sums.addRow(block.source() + block.length(), 1, totals[bins[block.target() + block.length() - 1]], column);
        }
    }

    private static void put(RunningSums sums, int e, int[][] totals, int column, int[] counts, double[] cells, int at) {
        for (int bin = 0; bin < BINS; bin++) {
            cells[at + bin] = sums.total(e, totals[bin][column], counts[bin]);
            cells[at + BINS + bin] = counts[bin];
        }
    }
}
