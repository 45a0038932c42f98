package org.comodulo.coupling.numeric;

import java.util.Arrays;
import java.util.List;
import org.comodulo.dsp.Work;

/**
 * Slow phases reduced to the times at which they pass from one phase bin into a neighbour. A jump over several bins
 * counts as passing each edge on the shorter way round.
 *
 * @param times every time at which any of the phases crosses an edge, in order; each {@link #TILE} of them is a tile
 */
public record Crossings(int[] times, List<Phase> phases) {
    /** Few enough times that their running sums, for a whole batch of surrogates, stay in the second-level cache. */
    public static final int TILE = 384;

    public static final int LISTS = 2 * PhaseBins.COUNT;

    /**
     * One phase's crossings, grouped by tile, then into one list for each edge and direction. List {@code 2k} is forward
     * out of bin k, and list {@code 2k + 1} backward into it.
     *
     * @param places each crossing's place within its tile
     * @param starts where each list of each tile begins in {@code places}
     */
    public record Phase(byte[] bins, int[] counts, char[] places, int[] starts) {}

    public static Crossings of(List<PhaseBins.Runs> phases, Work work) {
        int[] indexOf = new int[phases.get(0).bins().length];
        phases.forEach(phase -> mark(phase.ends(), indexOf));
        int[] times = number(indexOf);
        int tiles = (times.length + TILE - 1) / TILE;
        return new Crossings(times, work.map(phases.size(), p -> grouped(phases.get(p), indexOf, tiles)));
    }

    /** The time of each crossing; a jump is listed once for each edge that it passes. */
    private static int[] crossingTimes(PhaseBins.Runs phase) {
        int[] ends = phase.ends();
        int count = 0;
        for (int run = 0; run < ends.length - 1; run++) {
            count += Math.abs(step(phase.bins(), ends[run]));
        }
        int[] times = new int[count];
        count = 0;
        for (int run = 0; run < ends.length - 1; run++) {
            for (int edges = Math.abs(step(phase.bins(), ends[run])); edges > 0; edges--) {
                times[count++] = ends[run];
            }
        }
        return times;
    }

    /** How many bins the phase moves on by at this time; negative if it goes back. */
    private static int step(byte[] bins, int time) {
        int ahead = (bins[time] - bins[time - 1] + PhaseBins.COUNT) % PhaseBins.COUNT;
        return ahead <= PhaseBins.COUNT / 2 ? ahead : ahead - PhaseBins.COUNT;
    }

    private static void mark(int[] ends, int[] marks) {
        for (int run = 0; run < ends.length - 1; run++) {
            marks[ends[run]] = 1;
        }
    }

    /** Replaces each mark with its index among the marked times, and returns those. */
    private static int[] number(int[] marks) {
        int[] times = new int[marks.length];
        int count = 0;
        for (int time = 0; time < marks.length; time++) {
            if (marks[time] != 0) {
                marks[time] = count;
                times[count++] = time;
            }
        }
        return Arrays.copyOf(times, count);
    }

    private static Phase grouped(PhaseBins.Runs phase, int[] indexOf, int tiles) {
        byte[] bins = phase.bins();
        int[] times = crossingTimes(phase);
        int[] listOf = new int[times.length];
        int[] starts = new int[tiles * LISTS + 1];
        int passed = 0;
        for (int i = 0; i < times.length; i++) {
            int time = times[i];
            passed = i > 0 && times[i - 1] == time ? passed + 1 : 0;
            boolean forward = step(bins, time) > 0;
            int edge = (bins[forward ? time - 1 : time] + passed) % PhaseBins.COUNT;
            listOf[i] = indexOf[time] / TILE * LISTS + 2 * edge + (forward ? 0 : 1);
            starts[listOf[i] + 1]++;
        }
        for (int list = 1; list < starts.length; list++) {
            starts[list] += starts[list - 1];
        }
        char[] places = new char[times.length];
        int[] next = starts.clone();
        for (int i = 0; i < times.length; i++) {
            places[next[listOf[i]]++] = (char) (indexOf[times[i]] % TILE);
        }
        return new Phase(bins, phase.counts(), places, starts);
    }
}
