package org.comodulo.io.timing;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.jspecify.annotations.Nullable;

/** When a signal's samples were taken. */
public record Timing(double rateHz, List<Segment> segments) {
    /** Samples in unbroken runs that follow one another at once. */
    public static Timing abutting(double rateHz, long runs, long runLength) {
        return new Timing(rateHz, List.of(new Segment(0, 0, runLength))).repeated(runs);
    }

    /** This timing once for each trial, each starting where the last one ends. */
    public Timing repeated(long trials) {
        Segment last = segments.get(segments.size() - 1);
        long count = last.first() + last.count();
        double lengthS = last.onsetS() + last.count() / rateHz;
        List<Segment> all = new ArrayList<>();
        for (long trial = 0; trial < trials; trial++) {
            for (Segment segment : segments) {
                all.add(new Segment(
                        trial * lengthS + segment.onsetS(), trial * count + segment.first(), segment.count()));
            }
        }
        return new Timing(rateHz, List.copyOf(all));
    }

    public Channel channel(String name, @Nullable String unit, Samples samples) {
        return new Channel(name, rateHz, unit, samples, segments, null);
    }
}
