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
    private final double[] cubes;

    /** Both are indexed {@code [subject][cell]}. A cell that is NaN for any subject has no t. */
    GroupT(double[][] a, double[][] b, boolean paired) {
        this.paired = paired;
        countA = a.length;
        int cells = a[0].length;
        double[][] all = Stream.concat(Arrays.stream(a), Arrays.stream(b)).toArray(double[][]::new);
        values = new double[paired ? countA : all.length][cells];
        totals = new double[cells];
        squares = new double[cells];
        cubes = new double[cells];
        for (int subject = 0; subject < values.length; subject++) {
            for (int cell = 0; cell < cells; cell++) {
                // Independent values are taken about the first, so that their squares keep their digits.
                double value = all[subject][cell] - (paired ? b[subject] : a[0])[cell];
                values[subject][cell] = value;
                totals[cell] += value;
                squares[cell] += value * value;
                cubes[cell] += value * value * value;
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
                    : varianceOfMean(sums[cell], squaresA[cell], countA)
                            + varianceOfMean(sumB, squares[cell] - squaresA[cell], countB);
            t[cell] =
                    variance > ROUNDING * squares[cell] / values.length ? difference / Math.sqrt(variance) : Double.NaN;
        }
        return t;
    }

    /**
     * Each cell's t as a normal score, after Hall's (1992) correction for skewness and with its own degrees of freedom.
     * Where one level's values are averages of many pieces and the other's are not, t itself leans to one side.
     */
    double[] scores(boolean[] inA) {
        double[] t = of(inA);
        int countB = values.length - countA;
        for (int cell = 0; cell < t.length; cell++) {
            double sum = 0;
            double square = 0;
            double cube = 0;
            for (int subject = 0; subject < values.length; subject++) {
                double value = inA[subject] ? values[subject][cell] : paired ? -values[subject][cell] : 0;
                sum += value;
                square += value * value;
                cube += value * value * value;
            }
            double partA = varianceOfMean(sum, square, countA);
            double partB = paired ? 0 : varianceOfMean(totals[cell] - sum, squares[cell] - square, countB);
            double variance = partA + partB;
            double skew = (thirdMomentOfMean(sum, square, cube, countA)
                            - (paired
                                    ? 0
                                    : thirdMomentOfMean(
                                            totals[cell] - sum, squares[cell] - square, cubes[cell] - cube, countB)))
                    / (variance * Math.sqrt(variance));
            double df = paired
                    ? countA - 1
                    : variance * variance / (partA * partA / (countA - 1) + partB * partB / (countB - 1));
            double corrected = t[cell] * (1 + skew * t[cell] / 3 + skew * skew * t[cell] * t[cell] / 27) + skew / 6;
            t[cell] = Math.copySign(Math.sqrt((df - 0.5) * Math.log1p(corrected * corrected / df)), corrected);
        }
        return t;
    }

    private static double thirdMomentOfMean(double sum, double squares, double cubes, int count) {
        double mean = sum / count;
        return count < 3
                ? 0
                : (cubes - 3 * mean * squares + 2 * count * mean * mean * mean) / count / (count - 1) / (count - 2);
    }

    private static double varianceOfMean(double sum, double squares, int count) {
        return (squares - sum * sum / count) / (count - 1) / count;
    }
}
