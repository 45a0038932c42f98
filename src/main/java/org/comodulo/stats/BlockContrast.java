package org.comodulo.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A curve estimated from a time series, with errors that allow for the dependence of neighbouring samples. Blocks of
 * time are taken as independent: standard errors come from the block jackknife, and the largest error along the curve
 * from a wild bootstrap that gives each block's influence a random sign.
 */
public final class BlockContrast {
    /** The signed sums of this many blocks are looked up together. */
    private static final int TOGETHER = 6;

    private final double[] estimate;
    private final double[][] influences;
    private final double[] squares;

    /** {@code influences[block][point]} is how far leaving out the block moves the estimate at the point. */
    public BlockContrast(double[] estimate, double[][] influences) {
        this.estimate = estimate;
        this.influences = influences;
        squares = new double[estimate.length];
        for (double[] block : influences) {
            add(squares, MathArrays.ebeMultiply(block, block), 1);
        }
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

    public NullDistribution largestT(int draws, UniformRandomProvider random) {
        int blocks = influences.length;
        double[][][] tables = new double[(blocks + TOGETHER - 1) / TOGETHER][][];
        Arrays.setAll(tables, group -> signedSums(group * TOGETHER, Math.min(blocks, (group + 1) * TOGETHER)));
        double[] maxima = new double[draws];
        double[] sums = new double[estimate.length];
        for (int draw = 0; draw < draws; draw++) {
            double fraction = largestSquare(drawn(tables, random, sums));
            // Student's t of the signed influences, which rises with this fraction of their sum of squares.
            maxima[draw] = Math.sqrt(fraction * (blocks - 1) / Math.max(1e-12, blocks - fraction));
        }
        double observed = IntStream.range(0, estimate.length)
                .mapToDouble(x -> Math.abs(estimate[x]) / standardError(x))
                .max()
                .orElseThrow();
        return new NullDistribution(observed, maxima);
    }

    private static double[] drawn(double[][][] tables, UniformRandomProvider random, double[] sums) {
        Arrays.fill(sums, 0);
        for (double[][] table : tables) {
            int signs = 0;
            for (int bit = 1; bit < table.length; bit *= 2) {
                signs |= random.nextBoolean() ? bit : 0;
            }
            add(sums, table[signs], 1);
        }
        return sums;
    }

    /** The sum of some blocks' influences in standard units, for every choice of their signs. A set bit stands for plus. */
    private double[][] signedSums(int from, int to) {
        double[] units = new double[squares.length];
        Arrays.setAll(units, x -> squares[x] > 0 ? 1 / Math.sqrt(squares[x]) : 0);
        double[][] table = new double[1 << (to - from)][estimate.length];
        for (int block = from; block < to; block++) {
            double[] scaled = MathArrays.ebeMultiply(influences[block], units);
            for (int signs = 0; signs < table.length; signs++) {
                add(table[signs], scaled, ((signs >> (block - from)) & 1) == 1 ? 1 : -1);
            }
        }
        return table;
    }

    private static void add(double[] sums, double[] values, double sign) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += sign * values[x];
        }
    }

    private static double largestSquare(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (value * value > largest) {
                largest = value * value;
            }
        }
        return largest;
    }
}
