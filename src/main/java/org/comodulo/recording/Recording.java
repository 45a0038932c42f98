package org.comodulo.recording;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An opened file or a simulation. It holds none of a header's patient fields. Closing it releases the file.
 *
 * @param name what to call it: the file's name, without its folder
 * @param format the file format, such as "EDF+C"
 * @param channels the signals, each with a name of its own; empty for a file of annotations alone
 * @param warnings what was odd about the file
 * @param badChannels the names of the channels that the file or a sidecar marks as bad
 * @param release frees whatever the channels read from
 */
public record Recording(
        String name,
        String format,
        List<Channel> channels,
        List<Annotation> annotations,
        List<Warning> warnings,
        List<String> badChannels,
        Runnable release)
        implements AutoCloseable {
    private static final int NAMES_LISTED = 12;

    public Recording {
        channels = List.copyOf(channels);
        annotations = List.copyOf(annotations);
        warnings = List.copyOf(warnings);
        badChannels = List.copyOf(badChannels);
    }

    /** A recording in which no channel is marked as bad. */
    public Recording(
            String name,
            String format,
            List<Channel> channels,
            List<Annotation> annotations,
            List<Warning> warnings,
            Runnable release) {
        this(name, format, channels, annotations, warnings, List.of(), release);
    }

    /** The same recording with other channels. It reads from the same file. */
    public Recording withChannels(List<Channel> others) {
        return new Recording(name, format, others, annotations, warnings, badChannels, release);
    }

    /** The same recording with further warnings after its own. */
    public Recording adding(List<Warning> more) {
        return new Recording(
                name,
                format,
                channels,
                annotations,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                badChannels,
                release);
    }

    /** The time from the first sample to the end of the longest channel, gaps included. */
    public double durationS() {
        return channels.stream().mapToDouble(Channel::endS).max().orElse(0);
    }

    /** The stretches of time with no samples, as the fastest channel has them. */
    public List<Span> gaps() {
        return channels.stream()
                .max(Comparator.comparingDouble(Channel::rateHz))
                .map(Channel::gaps)
                .orElse(List.of());
    }

    /**
     * Finds a channel by its name or as {@code #N}, counted from 1. Case matters only where it tells two apart.
     *
     * @throws BadInputException if there is no such channel
     */
    public Channel channel(String nameOrNumber) {
        if (channels.isEmpty()) {
            throw new BadInputException(
                    name + " holds annotations only, and no signal. Open the recording that it belongs to.");
        }
        for (Channel channel : channels) {
            if (channel.name().equals(nameOrNumber)) {
                return channel;
            }
        }
        if (nameOrNumber.matches("#\\d{1,9}")) {
            int number = Integer.parseInt(nameOrNumber.substring(1));
            if (number >= 1 && number <= channels.size()) {
                return channels.get(number - 1);
            }
        }
        List<Channel> alike = channels.stream()
                .filter(channel -> channel.name().equalsIgnoreCase(nameOrNumber))
                .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String names = channels.stream().limit(NAMES_LISTED).map(Channel::name).collect(Collectors.joining(", "));
        throw new BadInputException(name + " has no channel \"" + nameOrNumber + "\". Give a name (" + names
                + (channels.size() > NAMES_LISTED ? ", ..." : "") + ") or a number from #1 to #" + channels.size()
                + ".");
    }

    /**
     * Finds the channels in a list such as {@code C3, #10-#20}; {@code all} means every one that is not bad.
     *
     * @throws BadInputException if one of them does not exist
     */
    public List<Channel> channelsIn(String list) {
        if (channels.stream().anyMatch(channel -> channel.name().equals(list))) {
            return List.of(channel(list));
        }
        if (list.strip().equalsIgnoreCase("all")) {
            List<Channel> every = channelsIn("#1-#" + channels.size());
            List<Channel> good = every.stream()
                    .filter(channel -> !badChannels.contains(channel.name()))
                    .toList();
            return good.isEmpty() ? every : good;
        }
        Set<Channel> found = new LinkedHashSet<>();
        for (String item : list.split(",", -1)) {
            String[] ends =
                    item.strip().matches("#\\d+-#\\d+") ? item.strip().split("-", 2) : new String[] {item.strip()};
            int first = channels.indexOf(channel(ends[0]));
            int last = channels.indexOf(channel(ends[ends.length - 1]));
            found.addAll(channels.subList(Math.min(first, last), Math.max(first, last) + 1));
        }
        return List.copyOf(found);
    }

    /**
     * The time of an annotation, inside the recording. One with no duration lasts until the next begins, or to the end.
     * A {@link Annotation#isBad bad} span does not count as the next.
     *
     * @throws BadInputException if it lies outside the recording
     */
    public Span spanOf(Annotation note) {
        return Spans.of(note, this)
                .orElseThrow(() -> new BadInputException("The annotation \"" + note.text() + "\" at "
                        + Numbers.format(note.onsetS()) + " s has no time inside the recording. Choose another."));
    }

    @Override
    public void close() {
        release.run();
    }
}
