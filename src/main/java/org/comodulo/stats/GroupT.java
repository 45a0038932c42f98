package org.comodulo.stats;

import java.util.Arrays;
import java.util.stream.Stream;
/** The paired t or Welch's t in each of many cells, for any labelling of the subjects. */
final class GroupT {
    /** A variance below this fraction of the mean square is rounding. */
    private static final double ROUNDING = 1e-12;

    private final boolean paired;
    private final int countA;
    private final double[][] values;
    private final double[] totals;
    private final double[] squares;

    /** Both are indexed {@code [subject][cell]}. A cell that is NaN for any subject has no t. */
    GroupT(double[][] a, double[][] b, boolean paired) {
        this.paired = paired;
        countA = a.length;
        int cells = a[0].length;
        double[][] all = Stream.concat(Arrays.stream(a), Arrays.stream(b)).toArray(double[][]::new);
        values = new double[paired ? countA : all.length][cells];
        totals = new double[cells];
        squares = new double[cells];
        for (int subject = 0; subject < values.length; subject++) {
            for (int cell = 0; cell < cells; cell++) {
                // Independent values are taken about the first, so that their squares keep their digits.
                double value = all[subject][cell] - (paired ? b[subject] : a[0])[cell];
                values[subject][cell] = value;
                totals[cell] += value;
                squares[cell] += value * value;
            }
        }
    }

    /** Each cell's t, which is positive where A is larger and NaN where nothing varies. */
    double[] of(boolean[] inA) {
        double[] sums = new double[totals.length];
        double[] squaresA = new double[totals.length];
        for (int subject = 0; subject < values.length; subject++) {
            if (inA[subject]) {
                double[] own = values[subject];
                for (int cell = 0; cell < own.length; cell++) {
                    sums[cell] += own[cell];
                    squaresA[cell] += own[cell] * own[cell];
                }
            }
        }
        int countB = values.length - countA;
        double[] t = new double[totals.length];
        for (int cell = 0; cell < t.length; cell++) {
            double sumB = totals[cell] - sums[cell];
            double difference = paired ? (sums[cell] - sumB) / countA : sums[cell] / countA - sumB / countB;
            double variance = paired
                    ? varianceOfMean(sums[cell] - sumB, squares[cell], countA)
                    : varianceOfMean(sums[cell], squaresA[cell], countA) + varianceOfMean(sumB, squares[cell] - squaresA[cell], countB);
            t[cell] = variance > ROUNDING * squares[cell] / values.length ? difference / Math.sqrt(variance) : Double.NaN;
        }
        return t;
    }

    private static double varianceOfMean(double sum, double squares, int count) {
        return (squares - sum * sum / count) / (count - 1) / count;
    }
}
