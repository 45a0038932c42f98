package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a reader has decided about a recording. The file itself is never changed.
 *
 * @param badChannels by their recorded names
 * @param annotations all of them, the file's own included, in time order; those that are {@link Annotation#isBad bad}
 *     are left out of analyses
 * @param types the types that the reader has given channels in place of their own, by their recorded names
 * @param timeZero where the windows of trials count from, if the file gives them time axes
 */
public record Review(
        Montage montage,
        List<String> badChannels,
        List<Annotation> annotations,
        Map<String, ChannelType> types,
        TimeZero timeZero) {

    public Review {
        badChannels = badChannels.stream().distinct().toList();
        annotations = annotations.stream()
                .sorted(Comparator.comparingDouble(Annotation::onsetS))
                .toList();
        types = Collections.unmodifiableMap(new TreeMap<>(types));
    }

    /** A review that keeps every channel's type, and counts time from each trial's first sample. */
    public Review(Montage montage, List<String> badChannels, List<Annotation> annotations) {
        this(montage, badChannels, annotations, Map.of(), TimeZero.START);
    }

    /** What the file and its sidecars say. */
    public static Review of(Recording recording) {
        return new Review(Montage.RECORDED, recording.badChannels(), recording.annotations());
    }

    public Review withMontage(Montage value) {
        return new Review(value, badChannels, annotations, types, timeZero);
    }

    public Review withTimeZero(TimeZero value) {
        return new Review(montage, badChannels, annotations, types, value);
    }

    /** Gives a recorded channel a type. Its own type undoes an earlier change. */
    public Review withType(Channel recorded, ChannelType type) {
        Map<String, ChannelType> changed = new TreeMap<>(types);
        changed.put(recorded.name(), type);
        changed.remove(recorded.name(), recorded.type());
        return new Review(montage, badChannels, annotations, changed, timeZero);
    }

    /** The type that a recorded channel has under this review. */
    public ChannelType typeOf(Channel recorded) {
        return types.getOrDefault(recorded.name(), recorded.type());
    }

    /** The same with these annotations in place of its own. */
    public Review withAnnotations(List<Annotation> value) {
        return new Review(montage, badChannels, value, types, timeZero);
    }

    public Review withBad(String channel, boolean isBad) {
        return new Review(
                montage,
                Stream.concat(
                                badChannels.stream().filter(name -> !name.equals(channel)),
                                isBad ? Stream.of(channel) : Stream.empty())
                        .toList(),
                annotations,
                types,
                timeZero);
    }

    /** Adds those that it does not have yet. */
    public Review adding(List<Annotation> more) {
        Set<Annotation> present = new HashSet<>(annotations);
        return withAnnotations(Stream.concat(annotations.stream(), more.stream().filter(present::add))
                .toList());
    }

    public Review without(Annotation note) {
        List<Annotation> rest = new ArrayList<>(annotations);
        rest.remove(note);
        return withAnnotations(rest);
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
        List<Channel> typed = recorded.channels().stream()
                .map(channel -> channel.withType(typeOf(channel))
                        .timed(
                                channel.rateHz(),
                                channel.segments(),
                                channel.epoching().withUsed(timeZero)))
                .toList();
        Montage.Derived derived = montage.apply(recorded.withChannels(Joins.marked(typed, annotations)), badChannels);
        List<Warning> warnings = new ArrayList<>(recorded.warnings());
        warnings.addAll(derived.warnings());
        typed.stream()
                .limit(1)
                .flatMap(channel -> Epochs.misalignment(channel).stream())
                .forEach(warnings::add);
        List<Span> bad = badSpans();
        return new Recording(
                recorded.name(),
                recorded.format(),
                derived.channels().stream()
                        .map(channel -> channel.withBadSpans(bad))
                        .toList(),
                annotations,
                warnings,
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
        if (!types.isEmpty()) {
            Map<String, String> words = new TreeMap<>();
            types.forEach((name, type) -> words.put(name, type.name()));
            used.put("channelTypes", words);
        }
        if (timeZero != TimeZero.START) {
            used.put("timeZero", timeZero.toString());
        }
        return used;
    }
}
