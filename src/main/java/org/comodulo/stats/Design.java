package org.comodulo.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A sparse design matrix. Rows that use the same columns are stored together, column by column, so that products with
 * it run as plain loops over dense arrays.
 */
public final class Design {
    /** With columns of unit length, a Cholesky pivot below this means that one column repeats the others. */
    private static final double SINGULAR = 1e-10;

    /** One row's non-zero entries. */
    public record Row(int[] columns, double[] values) {
        public double dot(double[] coefficients) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += values[k] * coefficients[columns[k]];
            }
            return sum;
        }
    }

    /** Rows with the same columns; {@code values[k][i]} is column {@code columns[k]} of row {@code rows[i]}. */
    public record Group(int[] columns, int[] rows, double[][] values) {}

    private final int columns;
    private final int rows;
    private final List<Group> groups;

    public Design(int columns, List<Group> groups) {
        this.columns = columns;
        this.groups = List.copyOf(groups);
        this.rows = groups.stream().mapToInt(group -> group.rows().length).sum();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    List<Group> groups() {
        return groups;
    }

    /** X'WX over each part of the rows. The weights are by group, in the groups' own order; null means all 1. */
    double[][][] information(double @Nullable [][] weights, int parts, IntUnaryOperator partOfRow) {
        double[][][] sums = new double[parts][columns][columns];
        for (int g = 0; g < groups.size(); g++) {
            Group group = groups.get(g);

            for (int from = 0; from < group.rows().length; ) {
                int part = partOfRow.applyAsInt(group.rows()[from]);
                int to = endOfPart(group.rows(), from, partOfRow);
                addProducts(group, weights == null ? null : weights[g], from, to, sums[part]);
                from = to;
            }
        }
        return sums;
    }

    private static void addProducts(Group group, double @Nullable [] weights, int from, int to, double[][] sums) {
        int[] used = group.columns();
        for (int j = 0; j < used.length; j++) {
            for (int k = 0; k <= j; k++) {
                double sum = product(group.values()[j], group.values()[k], weights, from, to);
                sums[used[j]][used[k]] += sum;
                sums[used[k]][used[j]] += j == k ? 0 : sum;
            }
        }
    }

    /** The end of the run of rows that lie in one part with this one. Rows and their parts both rise. */
    static int endOfPart(int[] rows, int from, IntUnaryOperator partOfRow) {
        int part = partOfRow.applyAsInt(rows[from]);
        int inside = from;
        int outside = rows.length;
        while (outside - inside > 1) {
            int middle = (inside + outside) >>> 1;
            if (partOfRow.applyAsInt(rows[middle]) == part) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    private static double product(double[] a, double[] b, double @Nullable [] weights, int from, int to) {
        if (weights == null && to - from == a.length) {
            return dot(a, b);
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i] * (weights == null ? 1 : weights[i]);
        }
        return sum;
    }

    /** The inverse of a symmetric matrix, or null if it is singular. */
    static double @Nullable [][] inverse(double[][] matrix) {
        double[] scale = unitScale(matrix);
        DecompositionSolver solver = solver(matrix, scale);
        return solver == null ? null : scaled(solver.getInverse().getData(), scale);
    }

    /** That inverse times a vector. */
    static double @Nullable [] solve(double[][] matrix, double[] vector) {
        double[] scale = unitScale(matrix);
        DecompositionSolver solver = solver(matrix, scale);
        return solver == null
                ? null
                : MathArrays.ebeMultiply(
                        scale,
                        solver.solve(new ArrayRealVector(MathArrays.ebeMultiply(scale, vector), false))
                                .toArray());
    }

    private static double[] unitScale(double[][] matrix) {
        double[] scale = new double[matrix.length];
        Arrays.setAll(scale, j -> 1 / Math.sqrt(matrix[j][j]));
        return scale;
    }

    private static @Nullable DecompositionSolver solver(double[][] matrix, double[] scale) {
        if (!Double.isFinite(dot(scale, scale))) {
            return null;
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(scaled(matrix, scale), false), 1, SINGULAR)
                    .getSolver();
        } catch (NonPositiveDefiniteMatrixException e) {
            return null;
        }
    }

    /** Scales rows and columns alike, reading only the lower triangle so that the result is exactly symmetric. */
    static double[][] scaled(double[][] matrix, double[] scale) {
        double[][] result = new double[scale.length][scale.length];
        for (int j = 0; j < scale.length; j++) {
            for (int k = 0; k <= j; k++) {
                result[j][k] = matrix[j][k] * scale[j] * scale[k];
                result[k][j] = result[j][k];
            }
        }
        return result;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] result = new double[matrix.length];
        for (int j = 0; j < result.length; j++) {
            result[j] = dot(matrix[j], vector);
        }
        return result;
    }

    /** Four running sums, so that each addition need not wait for the last. */
    static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 4 <= a.length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
