package org.comodulo.coupling.numeric;

import java.util.List;
import org.comodulo.stats.Rearrangement;

/**
 * Running sums of envelopes, each minus its mean, as 32-bit integers, which add exactly in any order. The scale keeps
 * the sum over any set of samples within 31 bits, so sums that overflow on the way still end right.
 *
 * @param rows one value for each envelope at each time from 0 to the length, both included
 * @param units what one integer step of each envelope is worth
 */
public record RunningSums(int[] rows, double[] means, double[] units) {
    /** Times written at once, so that the rows stay in cache while every envelope is put in. */
    private static final int CHUNK = 512;

    public static RunningSums of(List<Envelope> envelopes) {
        int width = envelopes.size();
        int length = envelopes.get(0).values().length;
        RunningSums sums =
                new RunningSums(new int[Math.multiplyExact(length + 1, width)], new double[width], new double[width]);
        for (int e = 0; e < width; e++) {
            sums.means[e] = envelopes.get(e).moments().mean();
            // The samples above the mean exceed it by at most length·SD/2 together, and likewise those below.
            sums.units[e] = length * envelopes.get(e).moments().sd() / 0x1p31;
        }
        double[] totals = new double[width];
        for (int from = 0; from < length; from += CHUNK) {
            for (int e = 0; e < width; e++) {
                totals[e] = sums.fill(e, envelopes.get(e).values(), from, Math.min(length, from + CHUNK), totals[e]);
            }
        }
        return sums;
    }

    private double fill(int e, float[] values, int from, int to, double before) {
        int width = width();
        double mean = means[e];
        double scale = units[e] > 0 ? 1 / units[e] : 0;
        double sum = before;
        for (int time = from; time < to; time++) {
            sum += (values[time] - mean) * scale;
            rows[(time + 1) * width + e] = (int) (sum + Math.copySign(0.5, sum));
        }
        return sum;
    }

    public int width() {
        return means.length;
    }

    /**
     * Copies into each row of a tile, from {@code column} on, the sums that the rearranged envelopes have at one of the
     * times from {@code times[from]} on.
     *
     * @param first a block that starts no later than the first of those times
     * @return the block that holds the last of them
     */
    public int gather(List<Rearrangement.Block> blocks, int first, int[] times, int from, int[][] tile, int column) {
        int width = width();
        int to = Math.min(times.length, from + tile.length);
        int i = from;
        for (int b = first; ; b++) {
            Rearrangement.Block block = blocks.get(b);
            int end = block.target() + block.length();
            int move = block.source() - block.target();

            for (; i < to && times[i] < end; i++) {
                System.arraycopy(rows, (times[i] + move) * width, tile[i - from], column, width);
            }
            if (i == to) {
                return b;
            }
        }
    }

    /** Writes the row of one time minus that of another. */
    public void difference(int time, int other, int[] into) {
        for (int e = 0; e < into.length; e++) {
            into[e] = rows[time * into.length + e] - rows[other * into.length + e];
        }
    }

    /** The sum in each phase bin of a lone envelope, rearranged. */
    public int[] inBins(PhaseBins.Runs phase, List<Rearrangement.Block> blocks) {
        int[] totals = new int[PhaseBins.COUNT];
        int run = 0;
        for (Rearrangement.Block block : blocks) {
            run = addBlock(phase.bins(), phase.ends(), run, block, totals);
        }
        return totals;
    }

    /** Returns the run in which the block ends. */
    private int addBlock(byte[] bins, int[] ends, int firstRun, Rearrangement.Block block, int[] totals) {
        int end = block.target() + block.length();
        int move = block.source() - block.target();
        int before = rows[block.source()];
        int run = firstRun;
        for (; ends[run] < end; run++) {
            int here = rows[ends[run] + move];
            totals[bins[ends[run] - 1]] += here - before;
            before = here;
        }
        totals[bins[end - 1]] += rows[end + move] - before;
        return run;
    }

    /** The total of envelope {@code e} over {@code count} samples that sum to {@code steps}. */
    public double total(int e, int steps, int count) {
        return count == 0 ? 0 : means[e] * count + steps * units[e];
    }
}
