package org.comodulo.analysis.electrodes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.comodulo.recording.Point;

/**
 * A view of positions on their principal plane, with equal scales. It looks from outside the head, if the origin lies inside
 * it, with +z upward, or +y where the plane is nearly level. A cap that covers much of a sphere is unrolled about its top.
 *
 * @param radius that of the sphere about {@code centre} which is unrolled, or 0 for a plain projection
 */
record Viewpoint(Point centre, Point right, Point up, double radius) {
    static final List<Point> AXES = List.of(new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1));

    private static final double LEVEL = 0.85;
    private static final int CAP_CONTACTS = 16;

    static Viewpoint of(List<Point> points) {
        Point mean = Point.mean(points);
        RealMatrix scatter = new Array2DRowRealMatrix(3, 3);
        for (Point point : points) {
            RealVector offset = vector(point.minus(mean));
            scatter = scatter.add(offset.outerProduct(offset));
        }
        SingularValueDecomposition axes = new SingularValueDecomposition(scatter);
        double[] variances = axes.getSingularValues();
        Point longest = point(axes.getU().getColumn(0));
        Point normal = point(axes.getU().getColumn(2));
        if (variances[1] <= 1e-3 * variances[0]) {
            // A line lies in many planes. The one that is nearest to a plane of the coordinates is taken.
            Point axis = Stream.of(AXES.get(2), AXES.get(1), AXES.get(0))
                    .min(Comparator.comparingLong(each -> Math.round(10 * Math.abs(each.dot(longest)))))
                    .orElseThrow();
            return facing(mean, across(axis, longest), 0);
        }
        if (points.size() >= CAP_CONTACTS && variances[2] > 0.15 * variances[0]) {
            Optional<Viewpoint> cap = cap(points, mean);
            if (cap.isPresent()) {
                return cap.get();
            }
        }
        // Positions that share one z are a drawing, not a place in a head, and must not be mirrored.
        double outward =
                points.stream().allMatch(point -> point.z() == points.get(0).z()) ? 0 : normal.dot(mean);
        double sign = Math.abs(outward) > 0.1 * mean.length()
                ? outward
                : AXES.stream()
                        .map(normal::dot)
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow();
        return facing(mean, normal.times(Math.signum(sign)), 0).squared(points);
    }

    /** The view turned by up to 45°, if that fits the positions into a clearly smaller rectangle, as it does a slanting grid. */
    private Viewpoint squared(List<Point> points) {
        Viewpoint best = IntStream.range(-45, 45)
                .mapToObj(deg -> turned(Math.toRadians(deg)))
                .min(Comparator.comparingDouble(view -> view.area(points)))
                .orElseThrow();
        return best.area(points) < 0.8 * area(points) ? best : this;
    }

    private Viewpoint turned(double angle) {
        return new Viewpoint(
                centre,
                right.times(Math.cos(angle)).plus(up.times(Math.sin(angle))),
                up.times(Math.cos(angle)).minus(right.times(Math.sin(angle))),
                radius);
    }

    private double area(List<Point> points) {
        return Stream.of(right, up)
                .map(axis -> points.stream().mapToDouble(axis::dot).summaryStatistics())
                .mapToDouble(all -> all.getMax() - all.getMin())
                .reduce(1, (a, b) -> a * b);
    }

    /** Fits a sphere by least squares, since |p|² = 2c·p + k is linear in its centre c. */
    private static Optional<Viewpoint> cap(List<Point> points, Point mean) {
        List<Point> offsets = points.stream().map(point -> point.minus(mean)).toList();
        double[] fit = new SingularValueDecomposition(new Array2DRowRealMatrix(offsets.stream()
                        .map(p -> new double[] {2 * p.x(), 2 * p.y(), 2 * p.z(), 1})
                        .toArray(double[][]::new)))
                .getSolver()
                .solve(new ArrayRealVector(
                        offsets.stream().mapToDouble(p -> p.dot(p)).toArray()))
                .toArray();
        Point centre = mean.plus(point(fit));
        double radius = points.stream().mapToDouble(centre::distance).average().orElseThrow();
        double error = points.stream()
                .mapToDouble(point -> Math.abs(point.distance(centre) - radius))
                .average()
                .orElseThrow();
        Point top = mean.minus(centre).unit();
        return error < 0.07 * radius
                ? Optional.of(facing(
                        centre, top.z() > 0.7 || mean.distance(centre) < 0.1 * radius ? AXES.get(2) : top, radius))
                : Optional.empty();
    }

    private static Viewpoint facing(Point centre, Point towardsViewer, double radius) {
        Point up = across(AXES.get(Math.abs(towardsViewer.z()) < LEVEL ? 2 : 1), towardsViewer);
        return new Viewpoint(centre, up.cross(towardsViewer), up, radius);
    }

    /** The direction of the part of an axis that is at right angles to a unit vector. */
    private static Point across(Point axis, Point unit) {
        return axis.minus(unit.times(axis.dot(unit))).unit();
    }

    private static RealVector vector(Point point) {
        return new ArrayRealVector(new double[] {point.x(), point.y(), point.z()});
    }

    private static Point point(double[] values) {
        return new Point(values[0], values[1], values[2]);
    }

    /** How a direction in space looks in this view. */
    Point direction(Point inSpace) {
        return new Point(inSpace.dot(right), inSpace.dot(up), 0);
    }

    /** A position's place on the plane, in millimetres. */
    Point place(Point position) {
        Point offset = position.minus(centre);
        Point flat = direction(offset);
        return radius == 0 ? flat : flat.unit().times(radius * Math.atan2(flat.length(), offset.dot(right.cross(up))));
    }
}
