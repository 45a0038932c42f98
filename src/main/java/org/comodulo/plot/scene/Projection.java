package org.comodulo.plot.scene;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import org.comodulo.plot.Frame;

/** Projects the unit cube in parallel onto a frame, which it fills at a zoom of 1. */
public final class Projection {
    /** The cube is drawn this much taller than it is wide, before it is stretched to the frame. */
    private static final double HEIGHT = 1.1;

    private final double cosTurn;
    private final double sinTurn;
    private final double cosTilt;
    private final double sinTilt;
    private final double centreX;
    private final double centreY;
    private final double scaleX;
    private final double scaleY;

    public Projection(Camera camera, Frame frame) {
        cosTurn = Math.cos(Math.toRadians(camera.azimuthDeg()));
        sinTurn = Math.sin(Math.toRadians(camera.azimuthDeg()));
        cosTilt = Math.cos(Math.toRadians(camera.elevationDeg()));
        sinTilt = Math.sin(Math.toRadians(camera.elevationDeg()));
        double across = Math.abs(cosTurn) + Math.abs(sinTurn);
        centreX = (frame.left() + frame.right()) / 2;
        centreY = (frame.top() + frame.bottom()) / 2;
        scaleX = camera.zoom() * (frame.right() - frame.left()) / across;
        scaleY = camera.zoom() * (frame.bottom() - frame.top()) / (across * sinTilt + HEIGHT * cosTilt);
    }

    /** How far from the viewer a point of the floor lies. */
    double depth(double x, double y) {
        return (x - 0.5) * sinTurn + (y - 0.5) * cosTurn;
    }

    public Point2D at(double x, double y, double z) {
        return new Point2D.Double(
                centreX + scaleX * ((x - 0.5) * cosTurn - (y - 0.5) * sinTurn),
                centreY - scaleY * ((z - 0.5) * HEIGHT * cosTilt + depth(x, y) * sinTilt));
    }

    Line2D line(double x0, double y0, double z0, double x1, double y1, double z1) {
        return new Line2D.Double(at(x0, y0, z0), at(x1, y1, z1));
    }
}
