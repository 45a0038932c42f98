package org.comodulo.coupling;

import org.comodulo.stats.NullDistribution;
import org.jspecify.annotations.Nullable;

/**
 * One measure for one pair of bands. What cannot be computed, or was not tested, is NaN.
 *
 * @param distribution the statistic that was tested, and its surrogates
 * @param obstacle why there is no value, or null if there is one
 */
public record Estimate(
        double value,
        NullDistribution distribution,
        @Nullable String obstacle) {
    /** A value with no test. */
    public static Estimate untested(double value) {
        return new Estimate(value, new NullDistribution(value, new double[0]), null);
    }

    /** No value, for this reason. */
    public static Estimate impossible(String obstacle) {
        return new Estimate(Double.NaN, new NullDistribution(Double.NaN, new double[0]), obstacle);
    }

    public double z() {
        return distribution.z();
    }

    public double p() {
        return distribution.p();
    }
}
