package org.comodulo.coupling;

import java.util.List;

/**
 * Running sums of up to eight envelopes, each less its mean, as 32-bit integers packed two to a long. One long
 * addition then serves two envelopes, and being integer it is exact in any order. The scale keeps the sum over any set
 * of samples within 31 bits.
 *
 * @param rows {@link #LONGS} values for each time from 0 to the length, both included
 * @param units what one integer step of each envelope is worth
 */
record RunningSums(long[] rows, double[] means, double[] units) {
    static final int LONGS = 4;
    static final int ENVELOPES = 2 * LONGS;

    static RunningSums of(List<Envelope> envelopes) {
        int length = envelopes.get(0).values().length;
        long[] rows = new long[(length + 1) * LONGS];
        double[] means = envelopes.stream()
                .mapToDouble(envelope -> envelope.moments().mean())
                .toArray();
        // The samples above the mean exceed it by at most length·SD/2 together, and likewise those below.
        double[] units = envelopes.stream()
                .mapToDouble(envelope -> length * envelope.moments().sd() / 0x1p31)
                .toArray();
        for (int e = 0; e < envelopes.size(); e++) {
            float[] values = envelopes.get(e).values();
            double scale = units[e] > 0 ? 1 / units[e] : 0;
            double sum = 0;
            for (int time = 0; time < length; time++) {
                sum += (values[time] - means[e]) * scale;
                rows[(time + 1) * LONGS + e / 2] += (long) Math.rint(sum) << (e % 2 * Integer.SIZE);
            }
        }
        return new RunningSums(rows, means, units);
    }

    /** The mean of envelope {@code e} over {@code count} samples whose packed sums start at {@code sums[at]}. */
    double mean(int e, long[] sums, int at, int count) {
        long packed = sums[at + e / 2];
        int low = (int) packed;
        int steps = e % 2 == 0 ? low : (int) ((packed - low) >> Integer.SIZE);
        return count == 0 ? Double.NaN : means[e] + steps * units[e] / count;
    }
}
