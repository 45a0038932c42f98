package org.comodulo.coupling;

/**
 * A slow phase reduced to the times at which it passes from one phase bin into a neighbour. A jump over several bins
 * counts as passing each edge on the shorter way round.
 *
 * <p>The times are grouped by tile of time, then into one list for each edge and direction. List {@code 2k} is
 * forward out of bin k, and list {@code 2k + 1} backward into it.
 *
 * @param offsets each crossing's place within its tile
 * @param starts where each list of each tile begins in {@code offsets}
 */
record Crossings(byte[] bins, int[] counts, char[] offsets, int[] starts) {
    /** Samples per tile: few enough that a tile's running sums stay in cache for all the slow bands. */
    static final int TILE = 8192;

    static final int LISTS = 2 * PhaseBins.COUNT;

    private interface Visitor {
        void crossed(int list, int time);
    }

    static Crossings of(byte[] bins) {
        int[] starts = new int[(bins.length + TILE - 1) / TILE * LISTS + 1];
        walk(bins, (list, time) -> starts[list + 1]++);
        for (int list = 1; list < starts.length; list++) {
            starts[list] += starts[list - 1];
        }
        char[] offsets = new char[starts[starts.length - 1]];
        int[] next = starts.clone();
        walk(bins, (list, time) -> offsets[next[list]++] = (char) (time % TILE));
        return new Crossings(bins, PhaseBins.counts(bins), offsets, starts);
    }

    private static void walk(byte[] bins, Visitor visitor) {
        for (int time = 1; time < bins.length; time++) {
            if (bins[time] == bins[time - 1]) {
                continue;
            }
            int ahead = Math.floorMod(bins[time] - bins[time - 1], PhaseBins.COUNT);
            boolean forward = ahead <= PhaseBins.COUNT / 2;
            int lowest = forward ? bins[time - 1] : bins[time];
            int edges = forward ? ahead : PhaseBins.COUNT - ahead;
            for (int i = 0; i < edges; i++) {
                visitor.crossed(time / TILE * LISTS + 2 * ((lowest + i) % PhaseBins.COUNT) + (forward ? 0 : 1), time);
            }
        }
    }
}
