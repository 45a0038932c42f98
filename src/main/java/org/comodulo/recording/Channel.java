package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One signal at its own sampling rate.
 *
 * @param unit the physical unit, or null where the file does not say
 * @param segments the unbroken runs of samples, in time order
 * @param defect why the channel cannot be used, as a clause ("its physical range is empty"), or null if it can
 * @param badSpans the time, in order, that is shown and exported but never analysed
 * @param type what it records
 * @param electrodeId the number that the file gives its electrode, or null if it gives none
 * @param epoching what the file says about its epochs
 */
public record Channel(
        String name,
        double rateHz,
        @Nullable String unit,
        Samples samples,
        List<Segment> segments,
        @Nullable String defect,
        List<Span> badSpans,
        ChannelType type,
        @Nullable String electrodeId,
        Epoching epoching) {
    private static final int MAX_READ = Integer.MAX_VALUE - 8;

    public Channel {
        if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
            throw new BadInputException(
                    "The sampling rate must be a positive number of hertz, not " + Numbers.format(rateHz) + ".");
        }
        segments = List.copyOf(segments);
        badSpans = List.copyOf(badSpans);
    }

    /** A channel whose type follows from its name. */
    public Channel(
            String name,
            double rateHz,
            @Nullable String unit,
            Samples samples,
            List<Segment> segments,
            @Nullable String defect,
            List<Span> badSpans) {
        this(
                name,
                rateHz,
                unit,
                samples,
                segments,
                defect,
                badSpans,
                TypeWords.guessed(name, unit),
                null,
                Epoching.NONE);
    }

    /** A channel with no time marked as bad. */
    public Channel(
            String name,
            double rateHz,
            @Nullable String unit,
            Samples samples,
            List<Segment> segments,
            @Nullable String defect) {
        this(name, rateHz, unit, samples, segments, defect, List.of());
    }

    /** The same with other bad spans, which must be in order and apart. */
    public Channel withBadSpans(List<Span> spans) {
        return new Channel(name, rateHz, unit, samples, segments, defect, spans, type, electrodeId, epoching);
    }

    /** The same as a channel of another type. */
    public Channel withType(ChannelType value) {
        return new Channel(name, rateHz, unit, samples, segments, defect, badSpans, value, electrodeId, epoching);
    }

    /** The same with the number of its electrode. */
    public Channel withElectrodeId(String value) {
        return new Channel(name, rateHz, unit, samples, segments, defect, badSpans, type, value, epoching);
    }

    /** The same samples at other times. The epoching must have a start for each segment, or none. */
    public Channel timed(double newRateHz, List<Segment> newSegments, Epoching axes) {
        return new Channel(name, newRateHz, unit, samples, newSegments, defect, badSpans, type, electrodeId, axes);
    }

    /** A channel that is computed from this one, and so has its times and its type. */
    Channel derived(String newName, Samples values, @Nullable String newDefect) {
        return new Channel(newName, rateHz, unit, values, segments, newDefect, badSpans, type, null, epoching);
    }

    /** A channel recorded without a break. */
    public static Channel continuous(String name, double rateHz, @Nullable String unit, Samples samples) {
        return new Channel(name, rateHz, unit, samples, List.of(new Segment(0, 0, samples.count())), null);
    }

    /** An unbroken channel of unknown unit over an array, which must not change afterwards. */
    public static Channel of(String name, double rateHz, double[] values) {
        return continuous(name, rateHz, null, Samples.of(values));
    }

    /** The same samples under another name and unit. */
    public Channel labelled(String newName, @Nullable String newUnit) {
        return new Channel(newName, rateHz, newUnit, samples, segments, defect, badSpans, type, electrodeId, epoching);
    }

    /** The time just after the last sample, gaps included. */
    public double endS() {
        return segments.isEmpty() ? 0 : endS(segments.get(segments.size() - 1));
    }

    private double endS(Segment segment) {
        return segment.onsetS() + segment.count() / rateHz;
    }

    /** The stretches of time between segments. */
    public List<Span> gaps() {
        List<Span> gaps = new ArrayList<>();
        for (int i = 1; i < segments.size(); i++) {
            double fromS = endS(segments.get(i - 1));
            double toS = segments.get(i).onsetS();
            if (toS - fromS > 0.5 / rateHz) {
                gaps.add(new Span(fromS, toS));
            }
        }
        return gaps;
    }

    /** The part of the channel in a span, unread: samples {@code round(from·rate)} up to {@code round(to·rate)}. */
    public Channel slice(Span span) {
        List<Segment> parts = segmentsIn(span);
        long first = parts.isEmpty() ? 0 : parts.get(0).first();
        return new Channel(
                name,
                rateHz,
                unit,
                new Slice(
                        samples, first, parts.stream().mapToLong(Segment::count).sum()),
                parts.stream()
                        .map(part -> new Segment(part.onsetS(), part.first() - first, part.count()))
                        .toList(),
                defect,
                badSpans,
                type,
                electrodeId,
                Epoching.NONE);
    }

    /** The parts of the segments that the {@link #slice} holds, with this channel's own sample indices. */
    public List<Segment> segmentsIn(Span span) {
        List<Segment> kept = new ArrayList<>();
        for (Segment segment : segments) {
            long from = Math.max(0, sampleAt(span.fromS(), segment.onsetS(), rateHz));
            long to = Math.min(segment.count(), sampleAt(span.toS(), segment.onsetS(), rateHz));
            if (to > from) {
                kept.add(new Segment(segment.onsetS() + from / rateHz, segment.first() + from, to - from));
            }
        }
        return kept;
    }

    private record Slice(Samples whole, long offset, long count) implements Samples {
        @Override
        public double[] read(long first, int length) {
            return whole.read(offset + first, length);
        }
    }

    /** Reads the {@link #slice}, as one stretch for each of its segments. Missing values stay in as NaN. */
    public List<Stretch> read(Span span) {
        Channel part = slice(span);
        if (part.samples.count() > MAX_READ) {
            throw new BadInputException(
                    "The span " + span + " holds too many samples to read at once. Choose a shorter one.");
        }
        return part.segments.stream()
                .map(segment -> new Stretch(
                        segment.onsetS(), rateHz, part.samples.read(segment.first(), (int) segment.count())))
                .toList();
    }

    /** Reads the span as its runs of finite samples, broken at every gap, NaN, trial boundary and bad span. */
    public List<Stretch> readClean(Span span) {
        List<Stretch> stretches = read(span);
        for (Span bad : badSpans) {
            for (Stretch stretch : stretches) {
                Arrays.fill(stretch.values(), stretch.indexAt(bad.fromS()), stretch.indexAt(bad.toS()), Double.NaN);
            }
        }
        return stretches.stream()
                .flatMap(stretch -> stretch.cleanRuns().stream())
                .toList();
    }

    /** The nearest sample; the nudge settles a tie the same way whichever sample the count starts from. */
    static long sampleAt(double timeS, double onsetS, double rateHz) {
        return Math.round((timeS - onsetS) * rateHz + 1e-6);
    }
}
