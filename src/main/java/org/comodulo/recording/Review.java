package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a reader has decided about a recording. The file itself is never changed.
 *
 * @param badChannels by their recorded names
 * @param annotations all of them, the file's own included, in time order; those that are {@link Annotation#isBad bad}
 *     are left out of analyses
 */
public record Review(Montage montage, List<String> badChannels, List<Annotation> annotations) {

    public Review {
        badChannels = badChannels.stream().distinct().toList();
        annotations = annotations.stream()
                .sorted(Comparator.comparingDouble(Annotation::onsetS))
                .toList();
    }

    /** What the file and its sidecars say. */
    public static Review of(Recording recording) {
        return new Review(Montage.RECORDED, recording.badChannels(), recording.annotations());
    }

    public Review withMontage(Montage value) {
        return new Review(value, badChannels, annotations);
    }

    public Review withBad(String channel, boolean isBad) {
        return new Review(
                montage,
                Stream.concat(
                                badChannels.stream().filter(name -> !name.equals(channel)),
                                isBad ? Stream.of(channel) : Stream.empty())
                        .toList(),
                annotations);
    }

    /** Adds those that it does not have yet. */
    public Review adding(List<Annotation> more) {
        Set<Annotation> present = new HashSet<>(annotations);
        return new Review(
                montage,
                badChannels,
                Stream.concat(annotations.stream(), more.stream().filter(present::add))
                        .toList());
    }

    public Review without(Annotation note) {
        List<Annotation> rest = new ArrayList<>(annotations);
        rest.remove(note);
        return new Review(montage, badChannels, rest);
    }

    /** The time marked as bad, in order and with overlaps joined. */
    public List<Span> badSpans() {
        return Spans.joined(annotations.stream()
                .filter(Annotation::isBad)
                .map(note -> new Span(note.onsetS(), note.onsetS() + note.durationS()))
                .toList());
    }

    /**
     * The recording as reviewed. It reads from the given one, and closing either closes both.
     *
     * @throws BadInputException if the montage cannot be formed
     */
    public Recording applyTo(Recording recorded) {
        Montage.Derived derived = montage.apply(recorded, badChannels);
        List<Span> bad = badSpans();
        return new Recording(
                recorded.name(),
                recorded.format(),
                derived.channels().stream()
                        .map(channel -> channel.withBadSpans(bad))
                        .toList(),
                annotations,
                Stream.concat(recorded.warnings().stream(), derived.warnings().stream())
                        .toList(),
                derived.bad(),
                recorded.release());
    }

    /** Whatever bears on a result, by the names that exports give it. */
    public Map<String, Object> describe() {
        Map<String, Object> used = new LinkedHashMap<>();
        if (montage.kind() != Montage.Kind.RECORDED) {
            used.put("montage", montage.toString());
        }
        if (!badChannels.isEmpty()) {
            used.put("badChannels", badChannels);
        }
        if (!badSpans().isEmpty()) {
            used.put("badSpans", Spans.asPairs(badSpans()));
        }
        return used;
    }
}
