package org.comodulo.stats;

import java.util.Arrays;

/**
 * A statistic and its values on surrogates, where larger means stronger.
 *
 * @param observed NaN if the statistic cannot be computed
 */
public record NullDistribution(double observed, double[] surrogates) {
    /** Whether there is a value and something to test it against. */
    public boolean isTestable() {
        for (double value : surrogates) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return surrogates.length > 0 && Double.isFinite(observed);
    }

    /** {@code (1 + surrogates ≥ observed) / (1 + surrogates)}, or NaN if untestable. */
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

    /** Whether no surrogate reaches the observed value, so that p is as low as their number allows. */
    public boolean isAtFloor() {
        return p() == 1.0 / (1 + surrogates.length);
    }

    /** The observed value in standard deviations from the surrogates' mean, or NaN if they do not vary. */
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
