package org.comodulo.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A curve estimated from a time series, with errors that allow for the dependence of neighbouring samples. Blocks of
 * time are taken as independent: standard errors come from the block jackknife, and the largest error along the curve
 * from a wild bootstrap that gives each block's influence a random sign.
 */
public final class BlockContrast {
    private final double[] estimate;
    private final double[][] influences;
    private final double[] squares;

    /** {@code influences[block][point]} is how far leaving out the block moves the estimate at the point. */
    public BlockContrast(double[] estimate, double[][] influences) {
        this.estimate = estimate;
        this.influences = influences;
        squares = IntStream.range(0, estimate.length)
                .mapToDouble(x -> Arrays.stream(influences)
                        .mapToDouble(block -> block[x] * block[x])
                        .sum())
                .toArray();
    }

    public double estimate(int point) {
        return estimate[point];
    }

    public double standardError(int point) {
        return Math.sqrt(squares[point] * (influences.length - 1) / influences.length);
    }

    /** The standard errors to each side of a 95% interval at one point. */
    public double pointwiseMultiple() {
        return new TDistribution(null, influences.length - 1).inverseCumulativeProbability(0.975);
    }

    /** The largest absolute t along the curve, and its values when the true curve is zero. */
    public NullDistribution largestT(int draws, UniformRandomProvider random) {
        int blocks = influences.length;
        double[] maxima = new double[draws];
        double[] sums = new double[estimate.length];
        for (int draw = 0; draw < draws; draw++) {
            Arrays.fill(sums, 0);
            for (double[] block : influences) {
                double sign = random.nextBoolean() ? 1 : -1;
                for (int x = 0; x < sums.length; x++) {
                    sums[x] += sign * block[x];
                }
            }
            double share = 0;
            for (int x = 0; x < sums.length; x++) {
                share = squares[x] > 0 ? Math.max(share, sums[x] * sums[x] / squares[x]) : share;
            }
            // Student's t of the signed influences, which rises with this share of their sum of squares.
            maxima[draw] = Math.sqrt(share * (blocks - 1) / Math.max(1e-12, blocks - share));
        }
        double observed = IntStream.range(0, estimate.length)
                .mapToDouble(x -> Math.abs(estimate[x]) / standardError(x))
                .max()
                .orElseThrow();
        return new NullDistribution(observed, maxima);
    }
}
