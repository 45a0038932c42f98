package org.comodulo.analysis.pac;

import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Heading;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Key;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Look;
import org.comodulo.plot.Pen;
import org.comodulo.plot.Range;
import org.comodulo.plot.Zoom;
import org.jspecify.annotations.Nullable;

/** The fast amplitude round the slow cycle, with the preferred phase as a pointer. */
public record PolarFigure(PreferredPhase preferred) implements Figure {
    private static final Range UNIT_CIRCLE = Range.of(-1, 1);

    @Override
    public String title() {
        return "Preferred phase";
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        Pen pen = new Pen(g, look);
        double top = new Heading(
                                title(),
                                List.of(
                                        preferred.key(),
                                        new Key(
                                                Key.Mark.BLOCK,
                                                Ink.FAST,
                                                Labels.withUnit("mean amplitude", preferred.unit()))))
                        .draw(pen, width)
                + 10;
        double side = Math.max(10, Math.min(width - 96, height - top - 20));
        double left = (width - side) / 2;
        top += (height - 20 - top - side) / 2;
        Frame frame = new Frame(
                zoom == null ? UNIT_CIRCLE : zoom.x(),
                zoom == null ? UNIT_CIRCLE : zoom.y(),
                left,
                top,
                left + side,
                top + side);
        pen.clipped(Pen.between(0, top - 18, width, height), () -> drawRose(pen, frame));
        return frame;
    }

    private void drawRose(Pen pen, Frame frame) {
        double[] means = preferred.profile().meanAmplitude();
        double largest = Range.covering(means).max();
        double step = 360.0 / means.length;
        pen.stroke(circle(frame, 1), pen.colour(Ink.NEUTRAL), 1);
        for (int bin = 0; bin < means.length; bin++) {
            if (Double.isFinite(means[bin])) {
                Arc2D wedge = new Arc2D.Double(
                        circle(frame, means[bin] / largest).getFrame(), -180 + bin * step, step, Arc2D.PIE);
                pen.fill(wedge, pen.colour(Ink.FAST, 0.75));
                pen.stroke(wedge, pen.colour(Ink.PAPER), 0.8);
            }
        }
        double angle = Math.toRadians(preferred.profile().preferredDeg());
        double tipX = frame.px(Math.cos(angle));
        double tipY = frame.py(Math.sin(angle));
        preferred.drawPointer(pen, frame.px(0), frame.py(0), tipX, tipY);
        pen.dot(tipX, tipY, 4, pen.colour(Ink.ACCENT), !preferred.chance());
        pen.text("90°", frame.px(0), frame.py(1) - 9, Pen.CENTRE, Pen.Type.TICK);
        pen.text("−90°", frame.px(0), frame.py(-1) + 10, Pen.CENTRE, Pen.Type.TICK);
        pen.text("0°", frame.px(1) + 7, frame.py(0) - 6, Pen.LEFT, Pen.Type.TICK);
        pen.text("peak", frame.px(1) + 7, frame.py(0) + 6, Pen.LEFT, Pen.Type.TICK, Ink.SLOW);
        pen.text("180°", frame.px(-1) - 7, frame.py(0) - 6, Pen.RIGHT, Pen.Type.TICK);
        pen.text("trough", frame.px(-1) - 7, frame.py(0) + 6, Pen.RIGHT, Pen.Type.TICK, Ink.SLOW);
        pen.text("rim " + Labels.number(largest, 3), frame.px(0.78), frame.py(-0.86), Pen.LEFT, Pen.Type.TICK);
    }

    private static Ellipse2D circle(Frame frame, double radius) {
        Ellipse2D circle = new Ellipse2D.Double();
        circle.setFrameFromDiagonal(frame.px(-radius), frame.py(radius), frame.px(radius), frame.py(-radius));
        return circle;
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        return frame.contains(px, py)
                ? PhaseFigure.readout(
                        preferred.profile(), preferred.unit(), Math.toDegrees(Math.atan2(frame.yAt(py), frame.xAt(px))))
                : "";
    }

    @Override
    public Table numbers() {
        return PhaseFigure.numbers(preferred.profile());
    }
}
