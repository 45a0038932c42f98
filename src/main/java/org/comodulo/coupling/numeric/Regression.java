package org.comodulo.coupling.numeric;

import java.util.List;
import org.comodulo.stats.Moments;

/**
 * One or two slow series x and y, for the measures that see the envelope a only through its moments and its products
 * with them. Those are given by ten sums: of 1, a, a², x, x², y, y², xy, xa and ya.
 *
 * @param regressors the series, standardised; y is the last, which may be x
 * @param between the correlation of x and y
 */
public record Regression(List<float[]> regressors, Moments x, Moments y, double between) {
    public static final int SUMS = 10;

    private static final int A = 1;
    private static final int X = 3;
    private static final int Y = 5;
    private static final int XY = 7;
    private static final int XA = 8;
    private static final int YA = 9;

    public static Regression on(List<float[]> series) {
        Moments x = Moments.of(series.get(0));
        float[] first = x.standardise(series.get(0));
        if (series.size() == 1) {
            return new Regression(List.of(first), x, x, 1);
        }
        Moments y = Moments.of(series.get(1));
        float[] last = y.standardise(series.get(1));
        double product = 0;
        for (int i = 0; i < first.length; i++) {
            product += (double) first[i] * last[i];
        }
        return new Regression(List.of(first, last), x, y, product / first.length);
    }

    public Regression decimated(int stride) {
        return new Regression(
                regressors.stream().map(series -> Columns.thin(series, stride)).toList(), x, y, between);
    }

    /** Writes the sums over {@code count} samples, given the envelope's correlations with x and with y. */
    public void sums(Moments a, double withX, double withY, int count, double[] sums, int at) {
        sums[at] = count;
        put(a, count, sums, at + A);
        put(x, count, sums, at + X);
        put(y, count, sums, at + Y);
        sums[at + XY] = count * (x.sd() * y.sd() * between + x.mean() * y.mean());
        sums[at + XA] = count * (a.sd() * x.sd() * withX + a.mean() * x.mean());
        sums[at + YA] = count * (a.sd() * y.sd() * withY + a.mean() * y.mean());
    }

    private static void put(Moments series, int count, double[] sums, int at) {
        sums[at] = count * series.mean();
        sums[at + 1] = count * (series.sd() * series.sd() + series.mean() * series.mean());
    }

    /** With x and y the cosine and the sine of the phase, as in the next two. */
    public static double meanVector(double[] sums, int at) {
        return Math.sqrt(sums[at + XA] * sums[at + XA] + sums[at + YA] * sums[at + YA]) / sums[at];
    }

    public static double normalisedMeanVector(double[] sums, int at) {
        return meanVector(sums, at) / Math.sqrt(sums[at + A + 1] / sums[at]);
    }

    public static double explainedVariance(double[] sums, int at) {
        double first = pearson(sums, at, X, A, XA);
        double last = pearson(sums, at, Y, A, YA);
        double between = pearson(sums, at, X, Y, XY);
        return (first * first + last * last - 2 * between * first * last) / (1 - between * between);
    }

    /** Pearson's r of x and a. */
    public static double correlation(double[] sums, int at) {
        return pearson(sums, at, X, A, XA);
    }

    private static double pearson(double[] sums, int at, int first, int second, int product) {
        return (sums[at + product] - sums[at + first] * sums[at + second] / sums[at])
                / (spread(sums, at, first) * spread(sums, at, second));
    }

    /** The root of the summed squares about the mean; NaN if a single-precision series varies only by its rounding. */
    private static double spread(double[] sums, int at, int series) {
        double ofMean = sums[at + series] * sums[at + series] / sums[at];
        double squares = sums[at + series + 1] - ofMean;
        return squares > 1e-12 * ofMean ? Math.sqrt(squares) : Double.NaN;
    }
}
