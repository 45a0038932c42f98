package org.comodulo.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A sample of independent angles.
 *
 * @param radians the angles, in radians from −π to π; the array is not copied
 */
public record Angles(double[] radians) {
    private double meanOf(DoubleUnaryOperator part) {
        return Arrays.stream(radians).map(part).average().orElse(Double.NaN);
    }

    /**
     * Gives the mean resultant length, {@code R = abs(mean(e^{iθ}))}.
     *
     * @return 0 for an even spread, 1 if all angles agree, and NaN if there are none
     */
    public double resultant() {
        return Math.hypot(meanOf(Math::cos), meanOf(Math::sin));
    }

    /** {@return the circular mean {@code arg mean(e^{iθ})} in radians, or NaN if there are no angles} */
    public double meanRadians() {
        return Math.atan2(meanOf(Math::sin), meanOf(Math::cos));
    }

    /**
     * Performs Rayleigh's test of uniformity by Zar's approximation,
     * {@code exp(sqrt(1 + 4n + 4(n² − (nR)²)) − (1 + 2n))}, for n angles with the {@link #resultant} R.
     *
     * @return the p-value, or NaN if there are no angles
     */
    public double rayleighP() {
        double n = radians.length;
        double sum = n * resultant();
        return Math.min(1, Math.exp(Math.sqrt(1 + 4 * n + 4 * (n * n - sum * sum)) - (1 + 2 * n)));
    }

    /**
     * Counts the angles in equal bins from −π.
     *
     * @param bins the number of bins, at least 1
     * @return the count in each bin
     * @throws NegativeArraySizeException if {@code bins} is negative
     * @throws ArithmeticException if {@code bins} is 0 and there is an angle to count
     */
    public double[] histogram(int bins) {
        double[] counts = new double[bins];
        for (double angle : radians) {
            counts[Math.floorMod((int) Math.floor((angle / Math.PI + 1) / 2 * bins), bins)]++;
        }
        return counts;
    }
}
