package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;

/** Some stretches of a recording that belong together, in time order and not overlapping. */
public record Condition(String name, List<Span> spans) {

    /**
     * Reads an annotation's text, or a span in seconds written as {@code 40-60}. A label stands for all its
     * annotations; one with no duration lasts until the next annotation begins, or the recording ends.
     *
     * @throws BadInputException if the text is neither
     */
    public static Condition parse(String text, Recording recording) {
        List<Span> spans = new ArrayList<>();
        List<Annotation> notes = recording.annotations().stream()
                .sorted(Comparator.comparingDouble(Annotation::onsetS))
                .toList();
        for (Annotation note : notes) {
            if (note.text().equals(text)) {
                double endS = note.durationS() > 0
                        ? note.onsetS() + note.durationS()
                        : notes.stream()
                                .mapToDouble(Annotation::onsetS)
                                .filter(onsetS -> onsetS > note.onsetS())
                                .findFirst()
                                .orElse(recording.durationS());
                add(spans, Math.max(0, note.onsetS()), Math.min(recording.durationS(), endS));
            }
        }
        if (!spans.isEmpty()) {
            return new Condition(text, List.copyOf(spans));
        }
        if (!Span.isWritten(text)) {
            throw new BadInputException("\"" + text + "\" is neither the text of an annotation in " + recording.name()
                    + " nor a span. Give one of its labels, or seconds such as 40-60.");
        }
        Span span = Span.parse(text);
        return new Condition(span.toString(), List.of(span));
    }

    /** Joins a stretch to the last one if they touch. */
    private static void add(List<Span> spans, double fromS, double toS) {
        int last = spans.size() - 1;
        if (last >= 0 && fromS <= spans.get(last).toS()) {
            spans.set(
                    last,
                    new Span(
                            spans.get(last).fromS(),
                            Math.max(toS, spans.get(last).toS())));
        } else if (toS > fromS) {
            spans.add(new Span(fromS, toS));
        }
    }

    boolean overlaps(Condition other) {
        return spans.stream()
                .anyMatch(span -> other.spans.stream()
                        .anyMatch(theirs -> span.overlap(theirs)
                                .filter(shared -> shared.durationS() > 1e-6)
                                .isPresent()));
    }
}
