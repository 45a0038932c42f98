package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Consecutive samples in memory, with the time of the first.
 *
 * @param onsetS the time of the first sample, in seconds from the recording's first sample
 * @param rateHz the sampling rate, in hertz
 * @param values the samples, in the channel's unit; the array is not copied
 */
public record Stretch(double onsetS, double rateHz, double[] values) {
    /**
     * Gives the time that the samples cover.
     *
     * @return the span from the first sample to just after the last
     * @throws BadInputException if there are no samples
     */
    public Span span() {
        return new Span(onsetS, onsetS + values.length / rateHz);
    }

    /**
     * Finds the sample nearest a time.
     *
     * @param timeS the time, in seconds from the recording's first sample
     * @return its index, clamped to the range from 0 to the number of samples
     */
    public int indexAt(double timeS) {
        return (int) Math.max(0, Math.min(values.length, Channel.sampleAt(timeS, onsetS, rateHz)));
    }

    /**
     * Copies some of the samples.
     *
     * @param from the index of the first sample
     * @param to the index after the last; any beyond the end are filled with 0
     * @return the samples, with their own onset
     * @throws IndexOutOfBoundsException if {@code from} is negative or beyond the end
     * @throws IllegalArgumentException if {@code from} is greater than {@code to}
     */
    public Stretch slice(int from, int to) {
        return new Stretch(onsetS + from / rateHz, rateHz, Arrays.copyOfRange(values, from, to));
    }

    /** {@return the runs of finite samples, in time order} */
    public List<Stretch> cleanRuns() {
        List<Stretch> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= values.length; i++) {
            if (i == values.length || !Double.isFinite(values[i])) {
                if (i > start) {
                    runs.add(i - start == values.length ? this : slice(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }
}
