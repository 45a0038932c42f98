package org.comodulo.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A fitted {@link GammaGlm}, and two views of how uncertain its coefficients are. */
public final class GammaFit {
    private final Design design;
    private final double[][] inverse;
    private final double[] coefficients;
    private final double[][] ratios;

    /** {@code ratios} is each response over its fitted mean, in the design's groups. */
    GammaFit(Design design, double[][] inverse, double[] coefficients, double[][] ratios) {
        this.design = design;
        this.inverse = inverse;
        this.coefficients = coefficients;
        this.ratios = ratios;
    }

    public double[] coefficients() {
        return coefficients;
    }

    /** {@code 2·Σ(y/μ − 1 − ln(y/μ))}. */
    public double deviance() {
        return 2 * allRatios().map(ratio -> ratio - 1 - Math.log(ratio)).sum();
    }

    /** Pearson's estimate: {@code Σ(y/μ − 1)²} over the residual degrees of freedom. */
    public double dispersion() {
        return allRatios().map(ratio -> (ratio - 1) * (ratio - 1)).sum() / (design.rows() - design.columns());
    }

    private DoubleStream allRatios() {
        return Arrays.stream(ratios).flatMapToDouble(Arrays::stream);
    }

    /** Normal draws of the coefficients, with the covariance that they would have if the rows were independent. */
    public Supplier<double[]> independentDraws(UniformRandomProvider random) {
        double[] ones = DoubleStream.generate(() -> 1).limit(inverse.length).toArray();
        double[][] root = new CholeskyDecomposition(new Array2DRowRealMatrix(Design.scaled(inverse, ones), false), 1, 0)
                .getL()
                .scalarMultiply(Math.sqrt(dispersion()))
                .getData();
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        return () -> {
            double[] normals = new double[root.length];
            Arrays.setAll(normals, j -> normal.sample());
            double[] draw = Design.times(root, normals);
            return MathArrays.ebeAdd(draw, coefficients);
        };
    }

    /**
     * How far each of some equal runs of consecutive rows pulls the coefficients: the change, to one Newton step, from
     * leaving the run out. Empty if the fit is singular without one of them.
     */
    public Optional<double[][]> blockInfluences(int blocks) {
        IntUnaryOperator blockOf = row -> (int) ((long) row * blocks / design.rows());
        double[][][] information = design.information(ratios, blocks, blockOf);
        double[][] scores = new double[blocks][design.columns()];
        for (int g = 0; g < ratios.length; g++) {
            Design.Group group = design.groups().get(g);
            for (int from = 0; from < ratios[g].length; ) {
                int to = Design.endOfPart(group.rows(), from, blockOf);
                for (int k = 0; k < group.columns().length; k++) {
                    scores[blockOf.applyAsInt(group.rows()[from])][group.columns()[k]] +=
                            score(group.values()[k], ratios[g], from, to);
                }
                from = to;
            }
        }
        double[][] total = new double[design.columns()][design.columns()];
        Arrays.stream(information).forEach(block -> add(total, block, 1));
        double[][] influences = new double[blocks][];
        for (int b = 0; b < blocks; b++) {
            double[][] rest = Arrays.stream(total).map(double[]::clone).toArray(double[][]::new);
            add(rest, information[b], -1);
            double[] without = Design.solve(rest, scores[b]);
            if (without == null) {
                return Optional.empty();
            }
            influences[b] = without;
        }
        return Optional.of(influences);
    }

    private static double score(double[] column, double[] ratios, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += column[i] * (ratios[i] - 1);
        }
        return sum;
    }

    private static void add(double[][] to, double[][] matrix, double factor) {
        for (int j = 0; j < to.length; j++) {
            for (int k = 0; k < to.length; k++) {
                to[j][k] += factor * matrix[j][k];
            }
        }
    }
}
