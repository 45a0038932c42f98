package org.comodulo.analysis.electrodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ContactName;
import org.comodulo.recording.ElectrodeLayout;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Sites;

/** A review's layout and labels as the options {@code --electrodes}, {@code --grid} and {@code --label}. */
public final class LayoutWords {
    private LayoutWords() {}

    /**
     * The words that give a command this review's layout and labels. There are none if it adds nothing to the recording.
     *
     * @param recorded the recording as it was opened
     */
    public static List<String> of(Review review, Recording recorded) {
        ElectrodeLayout layout = review.layout();
        List<String> words = new ArrayList<>();
        layout.file().ifPresent(file -> add(words, "electrodes", file.toString()));
        layout.grids().forEach(grid -> add(words, "grid", grid));
        // The empty label, which clears a channel's own, comes first.
        Map<String, List<String>> byLabel = new TreeMap<>();
        List<Channel> channels = Sites.applied(layout.sites(), recorded.channels());
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            Set<String> wanted = layout.labels().getOrDefault(channel.name(), channel.labels());
            String listed = channel.name().matches("(?i).*[,=].*|all") ? "#" + (i + 1) : channel.name();
            (wanted.containsAll(channel.labels())
                            ? wanted.stream().filter(label -> !channel.labels().contains(label))
                            : Stream.concat(Stream.of(""), wanted.stream()))
                    .forEach(label -> byLabel.computeIfAbsent(label, key -> new ArrayList<>())
                            .add(listed));
        }
        byLabel.forEach((label, names) -> add(words, "label", String.join(",", names) + "=" + label));
        return words;
    }

    private static void add(List<String> words, String option, String value) {
        words.addAll(value.startsWith("-") ? List.of("--" + option + "=" + value) : List.of("--" + option, value));
    }

    /**
     * Adds a label to some recorded channels, or with blank text removes all of theirs.
     *
     * @param list as {@link Recording#channelsIn} reads it; {@code C3-C6} is a range too, unless it names a channel
     * @throws BadInputException if a channel does not exist
     */
    public static ElectrodeLayout labelled(ElectrodeLayout layout, Recording recorded, String list, String label) {
        Recording placed = recorded.withChannels(Sites.applied(layout.sites(), recorded.channels()));
        Map<String, Set<String>> labels = new HashMap<>(layout.labels());
        for (Channel channel : placed.channelsIn(withRangesListed(list, placed))) {
            Set<String> now = labels.getOrDefault(channel.name(), channel.labels());
            labels.put(
                    channel.name(),
                    channel.site()
                            .withLabels(
                                    label.isBlank()
                                            ? List.of()
                                            : Stream.concat(now.stream(), Stream.of(label))
                                                    .toList())
                            .labels());
            labels.remove(channel.name(), channel.labels());
        }
        return layout.withLabels(labels);
    }

    /** A range stands for the contacts of one electrode whose numbers lie in it, whatever their order in the file. */
    private static String withRangesListed(String list, Recording recorded) {
        List<String> names = recorded.channels().stream().map(Channel::name).toList();
        return names.contains(list)
                ? list
                : Arrays.stream(list.split(",", -1))
                        .map(String::strip)
                        .map(item -> {
                            List<ContactName> ends = ContactName.ends(item).stream()
                                    .flatMap(end -> ContactName.of(end).stream())
                                    .toList();
                            if (item.startsWith("#")
                                    || ends.size() != 2
                                    || !ends.get(0)
                                            .electrode()
                                            .equalsIgnoreCase(ends.get(1).electrode())
                                    || names.stream().anyMatch(item::equalsIgnoreCase)) {
                                return item;
                            }
                            String inside = IntStream.range(0, names.size())
                                    .filter(i -> ContactName.of(names.get(i))
                                            .filter(name -> name.electrode()
                                                            .equalsIgnoreCase(
                                                                    ends.get(0).electrode())
                                                    && name.number()
                                                            >= ends.get(0).number()
                                                    && name.number()
                                                            <= ends.get(1).number())
                                            .isPresent())
                                    .mapToObj(i -> "#" + (i + 1))
                                    .collect(Collectors.joining(","));
                            return inside.isEmpty() ? item : inside;
                        })
                        .collect(Collectors.joining(","));
    }
}
