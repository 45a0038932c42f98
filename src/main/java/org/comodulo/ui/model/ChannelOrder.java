package org.comodulo.ui.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.comodulo.recording.Channel;

/**
 * Which channels the traces show, and in what order. It goes by their names, and keeps those that the present montage lacks.
 *
 * @param order the names that come first; every other channel follows in the recording's order
 */
public record ChannelOrder(List<String> order, Set<String> hidden) {
    public static final ChannelOrder AS_RECORDED = new ChannelOrder(List.of(), Set.of());

    public ChannelOrder {
        order = order.stream().distinct().toList();
        hidden = Set.copyOf(hidden);
    }

    /** Every channel in order, hidden or not. */
    public List<Channel> sorted(List<Channel> channels) {
        Map<String, Integer> places = new HashMap<>();
        order.forEach(name -> places.put(name, places.size()));
        return channels.stream()
                .sorted(Comparator.comparingInt(channel -> places.getOrDefault(channel.name(), order.size())))
                .toList();
    }

    /** The channels to draw, in order. If all are hidden, none is. */
    public List<Channel> shown(List<Channel> channels) {
        List<Channel> kept = channels.stream()
                .filter(channel -> !hidden.contains(channel.name()))
                .toList();
        return sorted(kept.isEmpty() ? channels : kept);
    }

    public ChannelOrder withHidden(Collection<String> names, boolean hide) {
        Set<String> all = new HashSet<>(hidden);
        if (hide) {
            all.addAll(names);
        } else {
            names.forEach(all::remove);
        }
        return new ChannelOrder(order, all);
    }

    /** Puts the channels in the order of these names, which are all of theirs. */
    public ChannelOrder withOrder(List<String> names, List<Channel> channels) {
        Set<String> present = Set.copyOf(names);
        boolean asRecorded = names.equals(channels.stream().map(Channel::name).toList());
        return new ChannelOrder(
                Stream.concat(
                                asRecorded ? Stream.empty() : names.stream(),
                                order.stream().filter(name -> !present.contains(name)))
                        .toList(),
                hidden);
    }

    /** Moves a channel above the shown one before it, or with 1 below the one after it. */
    public ChannelOrder moved(Channel channel, int by, List<Channel> channels) {
        List<String> shown = shown(channels).stream().map(Channel::name).toList();
        int from = shown.indexOf(channel.name());
        if (from < 0 || from + by < 0 || from + by >= shown.size()) {
            return this;
        }
        List<String> names =
                new ArrayList<>(sorted(channels).stream().map(Channel::name).toList());
        int to = names.indexOf(shown.get(from + by));
        names.remove(channel.name());
        names.add(to, channel.name());
        return withOrder(names, channels);
    }
}
