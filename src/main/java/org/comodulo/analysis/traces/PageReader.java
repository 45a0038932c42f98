package org.comodulo.analysis.traces;

import java.util.List;
import org.comodulo.dsp.DisplayFilter;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page's rows in as little detail as a screen can show.
 *
 * @param summary null for a recording small enough to do without
 */
public record PageReader(@Nullable TraceSummary summary, Display display) {

    /** Display filters, and an export of the samples themselves, take a row of up to this many. */
    public static final int MAX_WHOLE_SAMPLES = 600_000;

    /** A row of up to this many samples keeps them all. */
    private static final int MAX_KEPT_SAMPLES = 16_384;

    private static final int MIN_BUCKETS = 750;
    private static final int WANTED_BUCKETS = 2000;
    private static final int READ_AT_ONCE = 1 << 18;

    /** Whether the display filter is left off a page of this channel, as too long for it. */
    public boolean skipsFilter(Channel channel, Span span) {
        return !display.filter().equals(DisplayFilter.NONE) && span.durationS() * channel.rateHz() > MAX_WHOLE_SAMPLES;
    }

    /** Whether a page of this channel is drawn through the display filter. */
    boolean filters(Channel channel, Span span) {
        return !display.filter().equals(DisplayFilter.NONE) && !skipsFilter(channel, span);
    }

    /** Every sample of a span, through the display filter. */
    List<Stretch> filtered(Channel channel, Span span) {
        return channel
                .withBadSpans(List.of())
                .readClean(span.widened(display.filter().marginS()))
                .stream()
                .map(display.filter()::apply)
                .map(run -> run.slice(run.indexAt(span.fromS()), run.indexAt(span.toS())))
                .toList();
    }

    public TracePage.Row read(Channel channel, Span span, Work work) {
        long count = channel.defect() == null ? channel.slice(span).samples().count() : 0;
        int bucket = count <= MAX_KEPT_SAMPLES ? 1 : (int) (count / WANTED_BUCKETS);
        List<Stretch> stretches;
        if (count == 0) {
            stretches = List.of();
        } else if (filters(channel, span)) {
            stretches = filtered(channel, span).stream()
                    .map(run -> bucket == 1
                            ? run
                            : new Stretch(
                                    run.onsetS(),
                                    2 * run.rateHz() / bucket,
                                    TraceSummary.extremes(run.values(), bucket)))
                    .toList();
        } else if (bucket == 1) {
            stretches = channel.read(span);
        } else {
            stretches = channel.segmentsIn(span).stream()
                    .map(segment -> reduced(channel, segment, count, bucket, work))
                    .toList();
        }
        return TracePage.Row.of(channel, stretches, bucket > 1);
    }

    /** A long page shows only what the summary has reached; a shorter one is read from the file meanwhile. */
    private Stretch reduced(Channel channel, Segment segment, long pageSamples, int bucket, Work work) {
        Samples samples = channel.samples();
        long end = segment.first() + segment.count();
        if (summary != null
                && pageSamples >= (long) MIN_BUCKETS * TraceSummary.FINEST
                && (summary.covered(samples) >= end || pageSamples > MAX_WHOLE_SAMPLES)) {
            int level = 0;
            while (level + 1 < TraceSummary.LEVELS
                    && pageSamples >= (long) MIN_BUCKETS * TraceSummary.bucket(level + 1)) {
                level++;
            }
            int size = TraceSummary.bucket(level);
            long first = segment.first() / size;
            int buckets = (int) Math.max(0, (Math.min(end, summary.covered(samples)) + size - 1) / size - first);
            int joined = (int) Math.max(1, pageSamples / size / WANTED_BUCKETS);
            return new Stretch(
                    segment.onsetS() - (segment.first() - first * size) / channel.rateHz(),
                    2 * channel.rateHz() / size / joined,
                    TraceSummary.extremes(summary.read(samples, level, first, buckets), 2 * joined));
        }
        double[] pairs = new double[(int) (2 * ((segment.count() + bucket - 1) / bucket))];
        long step = (long) Math.max(1, READ_AT_ONCE / bucket) * bucket;
        for (long done = 0; done < segment.count(); done += step) {
            work.checkpoint();
            double[] part = TraceSummary.extremes(
                    samples.read(segment.first() + done, (int) Math.min(step, segment.count() - done)), bucket);
            System.arraycopy(part, 0, pairs, (int) (2 * done / bucket), part.length);
        }
        return new Stretch(segment.onsetS(), 2 * channel.rateHz() / bucket, pairs);
    }
}
