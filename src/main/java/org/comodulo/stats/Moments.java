package org.comodulo.stats;

import java.util.Arrays;

/** The mean and the standard deviation (over n, not n - 1) of a series. */
public record Moments(double mean, double sd) {
    public static Moments of(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        double squares = 0;
        for (float value : values) {
            squares += (value - mean) * (value - mean);
        }
        return new Moments(mean, Math.sqrt(squares / values.length));
    }

    public static Moments of(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Moments(mean, Math.sqrt(squares / values.length));
    }

    /** The series with mean 0 and standard deviation 1, or all zeros if it is constant. */
    public float[] standardise(float[] values) {
        double scale = sd > 0 ? 1 / sd : 0;
        float[] scores = new float[values.length];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (float) ((values[i] - mean) * scale);
        }
        return scores;
    }
}
