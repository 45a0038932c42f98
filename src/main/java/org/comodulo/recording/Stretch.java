package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Consecutive samples in memory, with the time of the first. */
public record Stretch(double onsetS, double rateHz, double[] values) {
    public Span span() {
        return new Span(onsetS, onsetS + values.length / rateHz);
    }

    /** The index of the sample nearest a time, clamped to 0..length. */
    public int indexAt(double timeS) {
        return (int) Math.max(0, Math.min(values.length, Channel.sampleAt(timeS, onsetS, rateHz)));
    }

    /** The samples from one index up to, not including, another. */
    public Stretch slice(int from, int to) {
        return new Stretch(onsetS + from / rateHz, rateHz, Arrays.copyOfRange(values, from, to));
    }

    /** The runs of finite samples. */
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
