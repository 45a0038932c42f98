package org.comodulo.coupling;

import org.comodulo.stats.NullDistribution;
import org.jspecify.annotations.Nullable;

/**
 * One measure for one pair of bands. What cannot be computed, or was not tested, is NaN.
 *
 * @param value the value of the measure
 * @param distribution the statistic that was tested, and its surrogates. The statistic is the absolute value, computed
 *     in the same way as the surrogates, which may be at a lower rate than {@code value}.
 * @param obstacle why there is no value, or null if there is one
 */
public record Estimate(
        double value,
        NullDistribution distribution,
        @Nullable String obstacle) {
    /**
     * Creates an estimate with no test.
     *
     * @param value the value of the measure
     * @return an estimate whose z and p are NaN
     */
    public static Estimate untested(double value) {
        return new Estimate(value, new NullDistribution(value, new double[0]), null);
    }

    /**
     * Creates an estimate with no value.
     *
     * @param obstacle why there is none
     * @return an estimate whose value, z and p are NaN
     */
    public static Estimate impossible(String obstacle) {
        return new Estimate(Double.NaN, new NullDistribution(Double.NaN, new double[0]), obstacle);
    }

    /** {@return the {@linkplain NullDistribution#z z-score} against the surrogates, or NaN if there is none} */
    public double z() {
        return distribution.z();
    }

    /** {@return the uncorrected {@linkplain NullDistribution#p p-value}, or NaN if there is no test} */
    public double p() {
        return distribution.p();
    }
}
