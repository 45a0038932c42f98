package org.comodulo.analysis.electrodes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ContactName;
import org.comodulo.recording.Point;
import org.comodulo.recording.Points;
import org.comodulo.recording.RecordedContact;
import org.comodulo.recording.Sites;

/** What the panels ask about the channels that they hold. */
final class Members {
    /** A shaft may bend by this fraction of its length. */
    private static final double STRAIGHT = 0.15;

    private static final double ZIGZAG = 1.3;

    /** A silicon probe has columns of contacts side by side, on a shank that is narrower than this. */
    private static final double SHANK_MM = 0.15;

    private static final int LONGEST_NAME = 12;

    /** An order that does not depend on that of the list which was given. */
    static final Comparator<Channel> ORDER = Comparator.comparing(Members::electrode)
            .thenComparingInt(channel -> number(first(channel)))
            .thenComparing(Channel::name);

    private Members() {}

    static RecordedContact first(Channel channel) {
        return RecordedContact.of(channel).get(0);
    }

    static String electrode(Channel channel) {
        return first(channel).electrode();
    }

    /** A contact's number, or -1 if it has none. */
    static int number(RecordedContact contact) {
        return contact.numbered().map(ContactName::number).orElse(-1);
    }

    static Optional<Point> position(Channel channel) {
        return Sites.point(channel.site());
    }

    /** The positions of all their contacts, which are the same in every montage. */
    static List<Point> contactPositions(List<Channel> channels) {
        return channels.stream()
                .flatMap(channel -> RecordedContact.of(channel).stream())
                .flatMap(contact -> contact.point().stream())
                .distinct()
                .toList();
    }

    /** The channels of each electrode, in the order that they have. */
    static Map<String, List<Channel>> byElectrode(List<Channel> channels) {
        return channels.stream()
                .collect(Collectors.groupingBy(Members::electrode, LinkedHashMap::new, Collectors.toList()));
    }

    /** Whether one position or more lie in single file along a line. The two rows of a narrow grid do not. */
    static boolean isStraight(List<Point> points) {
        Points.Line line = Points.line(points);
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(line::along)).toList();
        double path = IntStream.range(1, sorted.size())
                .mapToDouble(i -> sorted.get(i).distance(sorted.get(i - 1)))
                .sum();
        return line.width() <= STRAIGHT * line.length() && (path <= ZIGZAG * line.length() || line.width() < SHANK_MM);
    }

    /** Its contacts' numbers, or their names where a number would not say which they are. */
    static List<String> numbers(Channel channel) {
        String electrode = electrode(channel);
        return RecordedContact.of(channel).stream()
                .map(contact -> number(contact) >= 0 && contact.electrode().equals(electrode)
                        ? String.valueOf(number(contact))
                        : ContactName.bare(contact.name()))
                .toList();
    }

    static List<String> names(Channel channel) {
        return RecordedContact.of(channel).stream()
                .map(contact -> ContactName.bare(contact.name()))
                .toList();
    }

    static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
    }
}
