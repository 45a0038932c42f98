package org.comodulo.coupling.numeric;

import static org.comodulo.coupling.numeric.Crossings.LISTS;
import static org.comodulo.coupling.numeric.Crossings.TILE;

import java.util.List;
import org.comodulo.dsp.Work;
import org.comodulo.stats.Rearrangement;

/**
 * The totals of many envelopes in the bins of many phases, under a batch of rearrangements. The running sums of all of
 * them are laid side by side, one array for each time. A crossing then adds one long array to another, which the JIT
 * vectorises.
 */
public final class BinTotals {
    private static final int BINS = PhaseBins.COUNT;

    private BinTotals() {}

    /** Returns {@code [phase][bin][draw·width + envelope]}, in the steps of the running sums. */
    public static int[][][] of(
            Crossings crossings, RunningSums sums, List<List<Rearrangement.Block>> draws, Work work) {
        int[][][] totals = edgeTotals(crossings, sums, draws, work);
        for (int[][] phase : totals) {
            edgesToBins(phase);
        }
        for (int draw = 0; draw < draws.size(); draw++) {
            addCuts(crossings.phases(), draws.get(draw), sums, totals, draw * sums.width());
        }
        return totals;
    }

    /** Returns {@code [phase][edge][draw·width + envelope]}: the running sums forward over an edge minus those back. */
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

    /**
     * One block closes and the next opens in the bin of the sample before the cut, ahead of any crossing there. The sums at
     * time 0 are all 0, and stand in for the blocks before the first and after the last.
     */
    private static void addCuts(
            List<Crossings.Phase> phases,
            List<Rearrangement.Block> blocks,
            RunningSums sums,
            int[][][] totals,
            int column) {
        int[] step = new int[sums.width()];
        int closesAt = 0;
        int time = 0;
        for (int b = 0; b <= blocks.size(); b++) {
            Rearrangement.Block next = b < blocks.size() ? blocks.get(b) : new Rearrangement.Block(0, time, 0);
            sums.difference(closesAt, next.source(), step);
            for (int p = 0; p < totals.length; p++) {
                addAt(totals[p][phases.get(p).bins()[Math.max(0, time - 1)]], column, step);
            }
            closesAt = next.source() + next.length();
            time += next.length();
        }
    }

    private static void addAt(int[] sums, int column, int[] step) {
        for (int e = 0; e < step.length; e++) {
            sums[column + e] += step[e];
        }
    }
}
