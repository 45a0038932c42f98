package org.comodulo.testing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ElectrodeLayout;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Point;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Site;
import org.comodulo.recording.Sites;

/** Channels for the tests of layouts. Each holds one constant value. */
public final class Contacts {
    private Contacts() {}

    public static Channel channel(String name, double value) {
        return Channel.of(name, 100, new double[] {value, value});
    }

    /** Channels with these names, which spaces separate. Each holds its place in the list, from 1. */
    public static List<Channel> named(String names) {
        String[] each = names.split(" ", -1);
        return IntStream.range(0, each.length)
                .mapToObj(i -> channel(each[i].replace('~', ' '), i + 1))
                .toList();
    }

    /** Contacts 1 to {@code count}. Each holds the square of its number. */
    public static List<Channel> numbered(String electrode, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> channel(electrode + i, i * i))
                .toList();
    }

    /** The same at positions that follow from their places, from 0. */
    public static List<Channel> placed(String electrode, int count, IntFunction<Point> position) {
        List<Channel> channels = numbered(electrode, count);
        return IntStream.range(0, count)
                .mapToObj(i -> channels.get(i).withSite(Sites.at(Site.NONE, position.apply(i))))
                .toList();
    }

    /** A flat grid with a pitch of 10 mm. */
    public static List<Channel> grid(String electrode, int rows, int columns) {
        return placed(electrode, rows * columns, i -> new Point(10 * (i % columns), 10 * Math.floorDiv(i, columns), 0));
    }

    public static Recording recording(List<Channel> channels) {
        return new Recording("a", "test", channels, List.of(), List.of(), () -> {});
    }

    public static Recording inMontage(List<Channel> channels, String montage, String... grids) {
        Recording recorded = recording(channels);
        return Review.of(recorded)
                .withMontage(Montage.parse(montage))
                .withLayout(ElectrodeLayout.NONE.withGrids(List.of(grids)))
                .applyTo(recorded);
    }
}
