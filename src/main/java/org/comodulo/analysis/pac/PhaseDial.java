package org.comodulo.analysis.pac;

import java.awt.geom.Ellipse2D;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Pen;
import org.comodulo.plot.Range;
import org.comodulo.plot.Zoom;
import org.jspecify.annotations.Nullable;

/** The circle of a polar plot of phases, with its labels. */
public final class PhaseDial {
    private static final Range UNIT_CIRCLE = Range.of(-1, 1);

    private PhaseDial() {}

    /** The largest square below a heading that leaves room for the labels. The unit circle fills it. */
    public static Frame frame(double width, double height, double headingEnd, @Nullable Zoom zoom) {
        double room = height - headingEnd - 30;
        double side = Math.max(10, Math.min(width - 96, room));
        double left = (width - side) / 2;
        double top = headingEnd + 10 + (room - side) / 2;
        return new Frame(
                zoom == null ? UNIT_CIRCLE : zoom.x(),
                zoom == null ? UNIT_CIRCLE : zoom.y(),
                left,
                top,
                left + side,
                top + side);
    }

    public static void draw(Pen pen, Frame frame) {
        pen.stroke(circle(frame, 1), pen.colour(Ink.NEUTRAL), 1);
        pen.text("90°", frame.px(0), frame.py(1) - 9, Pen.CENTRE, Pen.Type.TICK);
        pen.text("−90°", frame.px(0), frame.py(-1) + 10, Pen.CENTRE, Pen.Type.TICK);
        pen.text("0°", frame.px(1) + 7, frame.py(0) - 6, Pen.LEFT, Pen.Type.TICK);
        pen.text("peak", frame.px(1) + 7, frame.py(0) + 6, Pen.LEFT, Pen.Type.TICK, Ink.SLOW);
        pen.text("180°", frame.px(-1) - 7, frame.py(0) - 6, Pen.RIGHT, Pen.Type.TICK);
        pen.text("trough", frame.px(-1) - 7, frame.py(0) + 6, Pen.RIGHT, Pen.Type.TICK, Ink.SLOW);
    }

    static Ellipse2D circle(Frame frame, double radius) {
        Ellipse2D circle = new Ellipse2D.Double();
        circle.setFrameFromDiagonal(frame.px(-radius), frame.py(radius), frame.px(radius), frame.py(-radius));
        return circle;
    }
}
