package org.comodulo.stats;

/** A 95% confidence interval; both ends are NaN where there is none. */
public record Interval(double lo, double hi) {
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    /** The 2.5th and 97.5th percentiles. */
    public static Interval central(double[] draws) {
        return new Interval(Quantiles.of(draws, 0.025), Quantiles.of(draws, 0.975));
    }

    public boolean contains(double value) {
        return value >= lo && value <= hi;
    }
}
