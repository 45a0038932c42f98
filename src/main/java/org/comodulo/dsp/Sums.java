package org.comodulo.dsp;

/** Plain sums. Those of Commons Math load some fifty classes, which delays a command's first result. */
public final class Sums {
    private Sums() {}

    public static double of(double[] values) {
        return of(values, 0, values.length);
    }

    public static double of(double[] values, int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += values[i];
        }
        return sum;
    }

    public static double ofSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
