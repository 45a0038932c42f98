package org.comodulo.recording;

import java.util.List;

/** A position or a direction in space. Positions are in millimetres. */
public record Point(double x, double y, double z) {
    public static final Point ORIGIN = new Point(0, 0, 0);

    /** The mean of one point or more. */
    public static Point mean(List<Point> points) {
        return points.stream().reduce(ORIGIN, Point::plus).times(1.0 / points.size());
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** The same direction with a length of 1. The origin stays as it is. */
    public Point unit() {
        return length() > 0 ? times(1 / length()) : this;
    }

    public boolean isFinite() {
        return Double.isFinite(dot(this));
    }
}
