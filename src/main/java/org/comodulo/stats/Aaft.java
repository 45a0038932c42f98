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

    public Aaft(float[] signal) { this(signal, 1); }

/**
 * Works on every {@code skip}th point, where {@code skip} is 1, 2, 4 or 8 and leaves the signal well sampled. The period and
 * each bin's phase stay the same, so a draw gives nearly the same surrogate.
 */
public Aaft(float[] signal, int skip) { int n = (signal.length + skip - 1) / skip;
        double[] values = new double[n];
        Arrays.setAll(values, i -> signal[i * skip]);
        int[] order = Ranks.order(values);
        sorted = new float[n];
        double[] gaussian = new double[periodFor(signal.length) / skip];
        for (int rank = 0; rank < n; rank++) {
            sorted[rank] = signal[order[rank] * skip];
            gaussian[order[rank]] = Math.sqrt(2) * Erf.erfInv((2.0 * rank + 1) / n - 1);
        }
        Fft.realForward(gaussian);
        magnitudes = new float[gaussian.length / 2];
        for (int k = 1; k < magnitudes.length; k++) {
            magnitudes[k] =
                    (float) Math.sqrt(gaussian[2 * k] * gaussian[2 * k] + gaussian[2 * k + 1] * gaussian[2 * k + 1]);
        }
    }

    private static int periodFor(int length) {
        return Fft.fastSize(length, SIZE_UNIT);
    }

    /** Draws a unit vector per Fourier bin. One draw serves every signal of this length. */
    public static double[] randomPhases(int length, UniformRandomProvider random) { return randomPhases(length, 1, random); }

/** The first of the same vectors, enough for surrogates that skip at least so many points. */
public static double[] randomPhases(int length, int skip, UniformRandomProvider random) { double[] phases = new double[periodFor(length) / skip];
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
