package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns annotations into stretches of time. */
public final class Spans {
    private Spans() {}

    /** What {@link Recording#spanOf} gives, or nothing if the annotation lies outside the recording. */
    public static Optional<Span> of(Annotation note, Recording recording) {
        double endS = note.durationS() > 0
                ? note.onsetS() + note.durationS()
                : recording.annotations().stream()
                        .filter(other -> !other.isBad())
                        .mapToDouble(Annotation::onsetS)
                        .filter(onsetS -> onsetS > note.onsetS())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
        double fromS = Math.max(0, note.onsetS());
        double toS = Math.min(recording.durationS(), endS);
        return toS > fromS ? Optional.of(new Span(fromS, toS)) : Optional.empty();
    }

    /** The same time in order, with the spans that touch or overlap joined. */
    public static List<Span> joined(List<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingDouble(Span::fromS)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && span.fromS() <= joined.get(last).toS()) {
                Span before = joined.get(last);
                joined.set(last, new Span(before.fromS(), Math.max(before.toS(), span.toS())));
            } else {
                joined.add(span);
            }
        }
        return List.copyOf(joined);
    }

    /** The spans on a time axis whose zero is at {@code originS}. */
    public static List<Span> from(double originS, List<Span> spans) {
        return spans.stream()
                .map(span -> new Span(span.fromS() - originS, span.toS() - originS))
                .toList();
    }

    /** Each span as its start and its end, as exports write it. */
    public static List<List<Double>> asPairs(List<Span> spans) {
        return spans.stream().map(span -> List.of(span.fromS(), span.toS())).toList();
    }

    /** What is left of a span without some others, in time order. */
    public static List<Span> outside(Span whole, List<Span> cuts) {
        List<Span> left = new ArrayList<>();
        double fromS = whole.fromS();
        for (Span cut : joined(cuts)) {
            double toS = Math.min(cut.fromS(), whole.toS());
            if (toS > fromS) {
                left.add(new Span(fromS, toS));
            }
            fromS = Math.max(fromS, cut.toS());
        }
        if (whole.toS() > fromS) {
            left.add(new Span(fromS, whole.toS()));
        }
        return List.copyOf(left);
    }

    /** The sum of their durations. */
    public static double totalS(List<Span> spans) {
        return spans.stream().mapToDouble(Span::durationS).sum();
    }
}
