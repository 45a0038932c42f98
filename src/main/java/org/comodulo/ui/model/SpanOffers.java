package org.comodulo.ui.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.analysis.compare.SpanSources;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;

/** The stretches of time that a recording's annotations suggest as conditions. */
public final class SpanOffers {
    private static final int LABELS_LISTED = 20;
    private static final int EVENTS_LISTED = 12;

    /** A condition, with its words in a list and the text that an option takes. */
    public record Offered(String words, String text) {}

    /** The time of an annotation as condition A, and the time before it as B. */
    public record Onset(String label, String before) {}

    private SpanOffers() {}

    /** Each label's time and the time before it, then single annotations of a label that repeats, then the recording's halves. */
    public static List<Offered> of(Recording recording) {
        List<Offered> all = new ArrayList<>();
        Map<String, List<Annotation>> labels = byLabel(recording);
        labels.forEach((label, notes) -> {
            all.add(new Offered(
                    notes.size() == 1
                            ? label + ", " + SpanSources.brief(recording.spanOf(notes.get(0)))
                            : label + ", all " + notes.size(),
                    label));
            before(recording.spanOf(notes.get(0))).ifPresent(span -> all.add(offered("Before " + label, span)));
        });
        labels.values().stream()
                .filter(notes -> notes.size() > 1)
                .flatMap(List::stream)
                .limit(EVENTS_LISTED)
                .forEach(note -> all.add(offered(note.text(), recording.spanOf(note))));
        double endS = recording.durationS();
        if (endS > 0) {
            all.add(offered("First half", new Span(0, endS / 2)));
            all.add(offered("Second half", new Span(endS / 2, endS)));
        }
        return all;
    }

    /** The labels that occur once and have time before them. */
    public static List<Onset> onsets(Recording recording) {
        return byLabel(recording).values().stream()
                .filter(notes -> notes.size() == 1)
                .map(notes -> notes.get(0))
                .flatMap(
                        note -> before(recording.spanOf(note))
                                .map(span -> new Onset(note.text(), CompareChoices.written(span)))
                                .stream())
                .toList();
    }

    private static Map<String, List<Annotation>> byLabel(Recording recording) {
        Map<String, List<Annotation>> labels = new LinkedHashMap<>();
        for (Annotation note : recording.annotations()) {
            if (!note.isBad()
                    && !note.text().isBlank()
                    && note.onsetS() < recording.durationS()
                    && note.onsetS() >= 0
                    && (labels.size() < LABELS_LISTED || labels.containsKey(note.text()))) {
                labels.computeIfAbsent(note.text(), label -> new ArrayList<>()).add(note);
            }
        }
        return labels;
    }

    /** As much time as a span has, just before it. */
    private static Optional<Span> before(Span span) {
        return span.fromS() > 0
                ? Optional.of(new Span(Math.max(0, span.fromS() - span.durationS()), span.fromS()))
                : Optional.empty();
    }

    private static Offered offered(String words, Span span) {
        return new Offered(words + ", " + SpanSources.brief(span), CompareChoices.written(span));
    }
}
