package org.comodulo.stats;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Quantiles by linear interpolation between order statistics, as NumPy's default. */
public final class Quantiles {
    private Quantiles() {}

    /** {@code share} is above 0 and at most 1. */
    public static double of(double[] values, double share) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, 100 * share);
    }
}
