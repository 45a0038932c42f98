package org.comodulo.stats;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The ratio of the means of two paired, positive series.
 *
 * @param log the natural logarithm of the first mean over the second; NaN unless both are above 0
 * @param logInterval the 95% interval of that logarithm
 */
public record Ratio(double log, Interval logInterval) {
    /** No ratio: the logarithm and both ends of its interval are NaN. */
    public static final Ratio NONE = new Ratio(Double.NaN, Interval.NONE);

    /** The number of bootstrap draws behind an interval. */
    public static final int DRAWS = 1000;

    /**
     * Computes the ratio, skipping NaN in each series. The interval is a percentile bootstrap of the n pairs in
     * circular blocks of √n, rounded up, since neighbours in a series resemble each other.
     *
     * @param over the series whose mean is the numerator
     * @param under the series whose mean is the denominator, which must be of the same length
     * @param seed the seed of the bootstrap
     * @return the ratio, or {@link #NONE} if its logarithm is not finite. Its interval is {@link Interval#NONE} if the
     *     logarithm of any draw is not finite.
     * @throws IndexOutOfBoundsException if {@code under} is too short to be paired with {@code over}
     */
    public static Ratio bootstrap(double[] over, double[] under, long seed) {
        int n = over.length;
        Sums top = Sums.of(over);
        Sums bottom = Sums.of(under);
        double log = Math.log(top.mean(new int[] {0}, n) / bottom.mean(new int[] {0}, n));
        if (!Double.isFinite(log)) {
            return NONE;
        }
        int block = (int) Math.ceil(Math.sqrt(n));
        int[] starts = new int[(int) Math.round((double) n / block)];
        UniformRandomProvider random = Seeds.stream(seed, 0);
        double[] draws = new double[DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            Arrays.setAll(starts, i -> random.nextInt(n));
            draws[draw] = Math.log(top.mean(starts, block) / bottom.mean(starts, block));
        }
        return new Ratio(
                log, Arrays.stream(draws).allMatch(Double::isFinite) ? Interval.central(draws) : Interval.NONE);
    }

    /** Running totals and counts, twice round the series. */
    private record Sums(double[] total, int[] count) {
        static Sums of(double[] values) {
            Sums sums = new Sums(new double[2 * values.length + 1], new int[2 * values.length + 1]);
            for (int i = 0; i < 2 * values.length; i++) {
                double value = values[i % values.length];
                sums.total[i + 1] = sums.total[i] + (Double.isNaN(value) ? 0 : value);
                sums.count[i + 1] = sums.count[i] + (Double.isNaN(value) ? 0 : 1);
            }
            return sums;
        }

        double mean(int[] starts, int length) {
            double sum = 0;
            int n = 0;
            for (int start : starts) {
                sum += total[start + length] - total[start];
                n += count[start + length] - count[start];
            }
            return sum / n;
        }
    }

    /** {@return the larger mean over the smaller, which is {@code exp(abs(log))}} */
    public double value() {
        return Math.exp(Math.abs(log));
    }

    /** {@return the 95% interval of {@link #value}} It reaches below 1 where either mean could be the larger. */
    public Interval interval() {
        return log < 0
                ? new Interval(Math.exp(-logInterval.hi()), Math.exp(-logInterval.lo()))
                : new Interval(Math.exp(logInterval.lo()), Math.exp(logInterval.hi()));
    }
}
