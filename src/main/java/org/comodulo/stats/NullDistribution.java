package org.comodulo.stats;

import java.util.Arrays;

/**
 * A statistic and its values on surrogates, where larger means stronger.
 *
 * @param observed the statistic of the data, or NaN if it cannot be computed
 * @param surrogates the statistic of each surrogate; the array is not copied
 */
public record NullDistribution(double observed, double[] surrogates) {
    /** {@return whether there is at least one surrogate, and the observed value and all surrogates are finite} */
    public boolean isTestable() {
        for (double value : surrogates) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return surrogates.length > 0 && Double.isFinite(observed);
    }

    /**
     * Gives the one-sided p-value {@code (1 + k) / (1 + n)}, where k of the n surrogates are at least as large as the
     * observed value.
     *
     * @return the p-value, or NaN if the statistic is not {@link #isTestable testable}
     */
    public double p() {
        if (!isTestable()) {
            return Double.NaN;
        }
        int reached = 0;
        for (double value : surrogates) {
            reached += value >= observed ? 1 : 0;
        }
        return (1.0 + reached) / (1 + surrogates.length);
    }

    /** {@return whether no surrogate reaches the observed value, so that p is as low as their number allows} */
    public boolean isAtFloor() {
        return p() == 1.0 / (1 + surrogates.length);
    }

    /**
     * Gives the z-score {@code (observed − mean) / SD}, with the mean and the standard deviation (over n) of the
     * surrogates.
     *
     * @return the z-score, or NaN if the statistic is not {@link #isTestable testable} or the surrogates do not vary
     */
    public double z() {
        if (!isTestable()) {
            return Double.NaN;
        }
        Moments moments = Moments.of(surrogates);
        return moments.sd() > 0 ? (observed - moments.mean()) / moments.sd() : Double.NaN;
    }

    /** The surrogates and, last, the observed value, standardised over them all. They are all 0 if they do not vary. */
    double[] standardisedTogether() {
        double[] together = Arrays.copyOf(surrogates, surrogates.length + 1);
        together[surrogates.length] = observed;
        Moments moments = Moments.of(together);
        double scale = moments.sd() > 0 ? 1 / moments.sd() : 0;
        for (int i = 0; i < together.length; i++) {
            together[i] = (together[i] - moments.mean()) * scale;
        }
        return together;
    }
}
