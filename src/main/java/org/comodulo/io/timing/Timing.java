package org.comodulo.io.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Epoching;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.jspecify.annotations.Nullable;

/**
 * When a signal's samples were taken.
 *
 * @param startsS the time that the file gives each segment's first sample; empty if it gives none
 */
public record Timing(double rateHz, List<Segment> segments, List<Double> startsS) {
    public Timing {
        segments = List.copyOf(segments);
        startsS = List.copyOf(startsS);
    }

    public Timing(double rateHz, List<Segment> segments) {
        this(rateHz, segments, List.of());
    }

    /** The same with the file's own time for each segment's first sample. Times that are no numbers are not kept. */
    public Timing startingAt(List<Double> ownS) {
        return new Timing(
                rateHz,
                segments,
                ownS.size() == segments.size() && ownS.stream().allMatch(Double::isFinite) ? ownS : List.of());
    }

    /** Samples taken without a break. */
    public static Timing unbroken(double rateHz, long count) {
        return new Timing(rateHz, List.of(new Segment(0, 0, count)));
    }

    /** Trials of any lengths, laid end to end at the given {@link Views#starts starts}. */
    public static Timing ofTrials(double rateHz, long[] starts) {
        return unbroken(rateHz, starts[starts.length - 1])
                .brokenAt(Arrays.stream(starts).boxed().toList());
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
        return new Timing(
                rateHz,
                all,
                LongStream.range(0, trials)
                        .boxed()
                        .flatMap(trial -> startsS.stream())
                        .toList());
    }

    /** This timing with further segments, which start at the given samples. */
    public Timing brokenAt(Collection<Long> starts) {
        SortedSet<Long> samples = new TreeSet<>(starts);
        List<Segment> pieces = new ArrayList<>();
        List<Double> ownS = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Segment whole = segments.get(i);
            long end = whole.first() + whole.count();
            long first = whole.first();
            for (long next : Stream.concat(samples.subSet(first + 1, Math.max(first + 1, end)).stream(), Stream.of(end))
                    .toList()) {
                double afterS = (first - whole.first()) / rateHz;
                pieces.add(new Segment(whole.onsetS() + afterS, first, next - first));
                if (!startsS.isEmpty()) {
                    ownS.add(startsS.get(i) + afterS);
                }
                first = next;
            }
        }
        return new Timing(rateHz, pieces, ownS);
    }

    /** The time of a sample. */
    public double timeS(long sample) {
        int found =
                Collections.binarySearch(segments, new Segment(0, sample, 0), Comparator.comparingLong(Segment::first));
        Segment segment = segments.get(found >= 0 ? found : -found - 2);
        return segment.onsetS() + (sample - segment.first()) / rateHz;
    }

    public Channel channel(String name, @Nullable String unit, Samples samples, @Nullable String defect) {
        return new Channel(name, rateHz, unit, samples, segments, defect)
                .timed(rateHz, segments, holdsTrials() ? Epoching.NONE.withStartsS(startsS) : Epoching.NONE);
    }

    /** Trials have some time in common. Pieces of one recording, which keep its clock, have none. */
    private boolean holdsTrials() {
        double latestStartS = Double.NEGATIVE_INFINITY;
        double earliestEndS = Double.POSITIVE_INFINITY;
        for (int i = 0; i < startsS.size(); i++) {
            latestStartS = Math.max(latestStartS, startsS.get(i));
            earliestEndS =
                    Math.min(earliestEndS, startsS.get(i) + (segments.get(i).count() - 1) / rateHz);
        }
        return startsS.size() > 1
                && (latestStartS < earliestEndS
                        || startsS.stream().filter(startS -> startS <= 0).count() > 1);
    }
}
