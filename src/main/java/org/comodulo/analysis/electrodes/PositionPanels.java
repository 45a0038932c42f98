package org.comodulo.analysis.electrodes;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.plot.Pen;
import org.comodulo.plot.RoundSteps;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Point;
import org.comodulo.recording.Points;
import org.comodulo.recording.RecordedContact;

/** Lays out the channels whose positions are known. */
final class PositionPanels {
    /** More marks than this across the map would be too small to see. */
    private static final double MOST_ACROSS = 40;

    /** If more than this fraction of the marks has to move, one view does not show the electrodes. */
    private static final double MOST_MOVED = 0.35;

    private final List<Channel> channels;
    private final Map<String, List<Channel>> electrodes;
    private final Viewpoint view;
    private final double unitMm;
    private boolean stretched;

    private PositionPanels(List<Channel> channels) {
        this.channels = channels;
        electrodes = Members.byElectrode(channels);
        view = Viewpoint.of(Members.contactPositions(channels));
        List<Point> points = channels.stream()
                .flatMap(channel -> Members.position(channel).stream())
                .distinct()
                .toList();
        // The marks are as far apart as neighbours in space are in this view, unless it foreshortens most of them.
        double seen = Points.median(points.stream()
                .flatMapToDouble(point -> points.stream()
                        .filter(other -> !other.equals(point))
                        .min(Comparator.comparingDouble(point::distance))
                        .stream()
                        .mapToDouble(nearest -> view.place(nearest).distance(view.place(point)))));
        double unit = Math.max(
                Math.max(seen, 0.8 * Points.spacing(points)),
                Points.line(points).length() / MOST_ACROSS);
        unitMm = unit > 0 ? unit : 1;
    }

    /** One panel for all, or one for each electrode if they hide one another in their common plane. */
    static List<Panel> of(List<Channel> channels) {
        if (channels.isEmpty()) {
            return List.of();
        }
        PositionPanels all = new PositionPanels(channels);
        if (all.electrodes.size() == 1
                && channels.size() > MOST_ACROSS
                && Members.isStraight(Members.contactPositions(channels))) {
            return List.of(SchematicPanels.inOrder(
                    Members.electrode(channels.get(0)), ShaftPlaces.of(channels).channels()));
        }
        List<Spot> placed = all.spots();
        List<Spot> eased = Crowding.eased(placed);
        if (all.electrodes.size() > 1
                && channels.size() >= 3 * all.electrodes.size()
                && Crowding.moved(placed, eased) > MOST_MOVED) {
            return all.electrodes.values().stream()
                    .map(own -> (Members.isStraight(Members.contactPositions(own))
                                    ? SchematicPanels.inOrder(
                                            Members.electrode(own.get(0)),
                                            ShaftPlaces.of(own).channels())
                                    : of(own).get(0))
                            .noting("The electrodes would hide one another, so each is shown on its own."))
                    .toList();
        }
        Panel panel = all.panel(eased);
        panel = all.stretched ? panel.noting("Shafts are drawn longer where their contacts would overlap.") : panel;
        return List.of(Crowding.moved(placed, eased) > 0 ? panel.noting(Crowding.NOTE) : panel);
    }

    private Point place(Point position) {
        return view.place(position).times(1 / unitMm);
    }

    private boolean isShaft(List<Channel> own) {
        return own.size() > 1 && view.radius() == 0 && Members.isStraight(Members.contactPositions(own));
    }

    private List<Spot> spots() {
        List<Spot> spots = new ArrayList<>();
        for (List<Channel> own : electrodes.values()) {
            UnaryOperator<Point> placing = isShaft(own) ? alongShaft(own) : this::place;
            for (Channel channel : own) {
                spots.add(Spot.among(
                        channel,
                        RecordedContact.of(channel).stream()
                                .flatMap(contact -> contact.point().stream())
                                .distinct()
                                .map(placing)
                                .toList(),
                        own.size() == 1 && electrodes.size() > 1 ? Members.names(channel) : Members.numbers(channel)));
            }
        }
        return spots;
    }

    /** A shaft that points at the viewer is turned into the plane about its middle, until its contacts have room. */
    private UnaryOperator<Point> alongShaft(List<Channel> own) {
        List<Point> points = Members.contactPositions(own);
        Points.Line line = Points.line(points);
        double pitchMm = Points.spacing(points);
        Point seen = view.direction(line.direction());
        if (pitchMm == 0 || seen.length() * pitchMm >= Crowding.APART * unitMm) {
            return this::place;
        }
        stretched = true;
        Point middle = Point.mean(points);
        Point step = (seen.length() < 0.05 ? new Point(1, 0, 0) : seen.unit()).times(1.03 * Crowding.APART / pitchMm);
        return point -> place(middle).plus(step.times(line.along(point) - line.along(middle)));
    }

    private Panel panel(List<Spot> spots) {
        List<List<Point>> lines = new ArrayList<>();
        List<Panel.Caption> captions = new ArrayList<>();
        electrodes.forEach((name, own) -> {
            Set<String> names = own.stream().map(Channel::name).collect(Collectors.toSet());
            List<Point> places = spots.stream()
                    .filter(spot -> names.contains(spot.channel().name()))
                    .map(Spot::at)
                    .toList();
            if (isShaft(own)) {
                Points.Line line = Points.line(places);
                lines.add(places.stream()
                        .sorted(Comparator.comparingDouble(line::along))
                        .toList());
            }
            if (electrodes.size() > 1 && own.size() > 1 && view.radius() == 0) {
                captions.add(caption(name, places, spots, captions));
            }
        });
        Panel marks = new Panel(spots, lines, captions, Set.of());
        return Panel.joined(List.of(
                electrodes.size() == 1 ? marks.titled(Members.shortened(Members.electrode(channels.get(0)))) : marks,
                compass(marks.bounds())));
    }

    /** An electrode's name, beside whichever of its two ends has more room. */
    private static Panel.Caption caption(String name, List<Point> own, List<Spot> all, List<Panel.Caption> earlier) {
        List<Point> taken = Stream.concat(
                        all.stream().map(Spot::at), earlier.stream().map(Panel.Caption::at))
                .toList();
        Point middle = Point.mean(own);
        Point best = Stream.of(own.get(own.size() - 1), own.get(0))
                .flatMap(end -> {
                    Point out = end.minus(middle).unit();
                    Point side = new Point(-out.y(), out.x(), 0);
                    return Stream.of(out, side, side.times(-1)).map(way -> end.plus(way.times(1.2)));
                })
                .max(Comparator.comparingLong(place -> Math.round(
                        10 * taken.stream().mapToDouble(place::distance).min().orElse(0))))
                .orElseThrow();
        Point nearest =
                own.stream().min(Comparator.comparingDouble(best::distance)).orElseThrow();
        return new Panel.Caption(
                Members.shortened(name),
                nearest.plus(best.minus(nearest).times(0.75)),
                0.5 - best.minus(nearest).unit().x() / 2);
    }

    /** A scale bar, and the directions of the coordinates, to the left of the marks' bottom corner. */
    private Panel compass(Rectangle2D marks) {
        double size = Math.max(0.7, Math.max(marks.getWidth(), marks.getHeight()) / 14);
        double barMm = RoundSteps.atLeast(0.9 * size * unitMm);
        Point origin = new Point(marks.getMinX() - 1.3 * size, marks.getMinY() + 2.8 * size, 0);
        Point bar = new Point(origin.x(), marks.getMinY() + 0.8 * size, 0);
        Point half = new Point(barMm / unitMm / 2, 0, 0);
        List<List<Point>> lines = new ArrayList<>(List.of(List.of(bar.minus(half), bar.plus(half))));
        List<Panel.Caption> captions = new ArrayList<>(List.of(
                new Panel.Caption(Numbers.format(barMm) + " mm", bar.plus(new Point(0, -0.5 * size, 0)), Pen.CENTRE)));
        // An axis is left out if it points at the viewer, or if its name would cover that of a longer one.
        List<Point> drawn = new ArrayList<>();
        for (int i : Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(
                        axis -> -view.direction(Viewpoint.AXES.get(axis)).length()))
                .toList()) {
            Point seen = view.direction(Viewpoint.AXES.get(i));
            if (seen.length() > 0.35 && drawn.stream().allMatch(other -> other.distance(seen.unit()) > 0.8)) {
                Point tip = origin.plus(seen.times(0.7 * size));
                drawn.add(seen.unit());
                lines.add(List.of(origin, tip));
                captions.add(new Panel.Caption(
                        "xyz".substring(i, i + 1), tip.plus(seen.unit().times(0.35 * size)), Pen.CENTRE));
            }
        }
        return new Panel(List.of(), lines, captions, Set.of());
    }
}
