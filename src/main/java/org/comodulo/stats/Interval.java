package org.comodulo.stats;

/**
 * A 95% confidence interval. Both ends are NaN where there is none.
 *
 * @param lo the lower end
 * @param hi the upper end
 */
public record Interval(double lo, double hi) {
    /** No interval: both ends are NaN. */
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    /**
     * Takes the central 95% of some draws, with linear interpolation between them.
     *
     * @param draws the values of a statistic, in any order
     * @return the interval from their 2.5th to their 97.5th percentile, or NaN at both ends if there are none
     */
    public static Interval central(double[] draws) {
        return new Interval(Quantiles.of(draws, 0.025), Quantiles.of(draws, 0.975));
    }

    /**
     * Tells whether a value lies in the interval, ends included.
     *
     * @param value the value
     * @return true if it does; always false for {@link #NONE}
     */
    public boolean contains(double value) {
        return value >= lo && value <= hi;
    }
}
