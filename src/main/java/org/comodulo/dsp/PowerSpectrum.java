package org.comodulo.dsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.comodulo.recording.Stretch;

/**
 * Welch's estimate of power spectral density, in the signal's unit squared per hertz.
 *
 * @param density the density at 0, {@code binHz}, 2 {@code binHz}, ... up to Nyquist
 */
public record PowerSpectrum(double binHz, double[] density) {
    private static final int MIN_WINDOW = 16;

    /**
     * Averages half-overlapping Hann windows, each with its mean removed, over clean runs of one rate. Windows last
     * {@code windowS}, or as long as the longest run if that is shorter. Empty if there are too few samples.
     */
    public static Optional<PowerSpectrum> welch(List<Stretch> runs, double windowS) {
        int longest = runs.stream().mapToInt(run -> run.values().length).max().orElse(0);
        if (longest < MIN_WINDOW) {
            return Optional.empty();
        }
        double rateHz = runs.get(0).rateHz();
        int length = (int) Math.min(longest, Math.max(MIN_WINDOW, Math.round(windowS * rateHz)));
        int size = Fft.fastSize(length, 2);
        double[] window = new double[length];
        Arrays.setAll(window, i -> hann((double) i / length));
        double[] density = new double[size / 2 + 1];
        int windows = 0;
        for (Stretch run : runs) {
            for (int start = 0; start + length <= run.values().length; start += length - length / 2) {
                double[] buffer =
                        windowed(run.values(), start, Sums.of(run.values(), start, length) / length, window, size);
                Fft.realForward(buffer);
                addPower(buffer, density);
                windows++;
            }
        }
        double scale = 1 / (windows * rateHz * Sums.ofSquares(window));
        Arrays.setAll(density, k -> density[k] * scale * (k == 0 || k == size / 2 ? 1 : 2));
        return Optional.of(new PowerSpectrum(rateHz / size, density));
    }

    private static double[] windowed(double[] values, int start, double mean, double[] window, int size) {
        double[] buffer = new double[size];
        for (int i = 0; i < window.length; i++) {
            buffer[i] = (values[start + i] - mean) * window[i];
        }
        return buffer;
    }

    private static void addPower(double[] packed, double[] density) {
        for (int k = 0; k < density.length; k++) {
            density[k] += Fft.power(packed, k);
        }
    }

    /** The Hann window at a position from 0 to 1. */
    public static double hann(double position) {
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * position);
    }
}
