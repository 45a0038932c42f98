package org.comodulo.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Fft;

/**
 * Amplitude-adjusted Fourier surrogates (Theiler et al., 1992): the signal's own values, reordered to follow a
 * Gaussian series with the signal's rank spectrum and random phases.
 *
 * <p>A surrogate is one period of a periodic series, made a few percent longer than the signal where that makes its
 * transforms fast.
 */
public final class Aaft {
    private static final int SIZE_UNIT = 16;

    private final float[] sorted;
    private final float[] magnitudes;

    public Aaft(float[] signal) {
        this(signal, periodFor(signal.length));
    }

    /** Makes surrogates with this even number of points, which is at least the signal's. */
    public Aaft(float[] signal, int period) {
        int n = signal.length;
        double[] values = new double[n];
        Arrays.setAll(values, i -> signal[i]);
        int[] order = Ranks.order(values);
        sorted = new float[n];
        double[] gaussian = new double[period];
        for (int rank = 0; rank < n; rank++) {
            sorted[rank] = signal[order[rank]];
            gaussian[order[rank]] = Math.sqrt(2) * Erf.erfInv((2.0 * rank + 1) / n - 1);
        }
        Fft.realForward(gaussian);
        magnitudes = new float[gaussian.length / 2];
        for (int k = 1; k < magnitudes.length; k++) {
            magnitudes[k] =
                    (float) Math.sqrt(gaussian[2 * k] * gaussian[2 * k] + gaussian[2 * k + 1] * gaussian[2 * k + 1]);
        }
    }

    /** How many points the surrogates of a signal have by default. */
    public static int periodFor(int length) {
        return Fft.fastSize(length, SIZE_UNIT);
    }

    /** Draws a unit vector per Fourier bin. One draw serves every period up to this one. */
    public static double[] randomPhases(int period, UniformRandomProvider random) {
        double[] phases = new double[period];
        for (int i = 2; i < phases.length; i += 2) {
            double x;
            double y;
            double square;
            do {
                x = 2 * random.nextDouble() - 1;
                y = 2 * random.nextDouble() - 1;
                square = x * x + y * y;
            } while (square > 1 || square == 0);
            // Doubling the angle of a point in the disc gives a unit vector with no root or sine.
            phases[i] = (x * x - y * y) / square;
            phases[i + 1] = 2 * x * y / square;
        }
        return phases;
    }

    /** The surrogate for a draw of {@link #randomPhases}. */
    public double[] surrogate(double[] phases) {
        double[] series = new double[2 * magnitudes.length];
        for (int i = 2; i < series.length; i++) {
            series[i] = phases[i] * magnitudes[i / 2];
        }
        Fft.realInverse(series);
        int[] order = Ranks.order(series);
        double ranksPerValue = (double) sorted.length / order.length;
        for (int rank = 0; rank < order.length; rank++) {
            series[order[rank]] = sorted[(int) ((rank + 0.5) * ranksPerValue)];
        }
        return series;
    }
}
