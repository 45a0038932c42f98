package org.comodulo.recording;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The size and the shape of a set of positions. */
public final class Points {
    private Points() {}

    /** The line between two positions that are about as far apart as any.
     *
     * @param direction a unit vector from {@code start}
     * @param width how far from the line the farthest position is
     */
    public record Line(Point start, Point direction, double length, double width) {
        /** How far along the line a position lies. */
        public double along(Point point) {
            return point.minus(start).dot(direction);
        }
    }

    /** The line through one position or more. It starts at the end that is nearer to the first of them. */
    public static Line line(List<Point> points) {
        Point end = farthest(points, points.get(0));
        Point start = farthest(points, end);
        Point direction = end.minus(start).unit();
        return new Line(
                start,
                direction,
                start.distance(end),
                points.stream()
                        .mapToDouble(
                                point -> point.minus(start).cross(direction).length())
                        .max()
                        .orElse(0));
    }

    private static Point farthest(List<Point> points, Point from) {
        return points.stream().max(Comparator.comparingDouble(from::distance)).orElseThrow();
    }

    /** The median distance from a position to the nearest other one, or 0 if all are the same. */
    public static double spacing(List<Point> points) {
        return median(points.stream()
                .flatMapToDouble(point ->
                        points.stream().mapToDouble(point::distance).filter(distance -> distance > 0).min().stream()));
    }

    /** The lower median, or 0 of no values. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
