package org.comodulo.plot;

import java.awt.geom.Path2D;
import java.util.stream.IntStream;

/** Something drawn inside a chart's frame. */
@FunctionalInterface
public interface Layer {
    void draw(Pen pen, Frame frame);

    /** Joins the points, leaving a break at each that is not finite. */
    static Layer line(double[] x, double[] y, Ink ink, double width) {
        return (pen, frame) -> pen.stroke(path(frame, x, y), pen.colour(ink), width);
    }

    static Path2D path(Frame frame, double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        boolean open = false;
        for (int i = 0; i < x.length; i++) {
            boolean finite = Double.isFinite(frame.px(x[i])) && Double.isFinite(y[i]);
            if (finite && open) {
                path.lineTo(frame.px(x[i]), frame.py(y[i]));
            } else if (finite) {
                path.moveTo(frame.px(x[i]), frame.py(y[i]));
            }
            open = finite;
        }
        return path;
    }

    static Layer dots(double[] x, double[] y, Ink ink) {
        return (pen, frame) -> IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(y[i]))
                .forEach(i -> pen.dot(frame.px(x[i]), frame.py(y[i]), 2.4, pen.colour(ink), true));
    }

    /** Bars from zero, side by side over a range. */
    static Layer bars(Range over, double[] heights, Ink ink) {
        return (pen, frame) -> {
            for (int i = 0; i < heights.length; i++) {
                double left = frame.px(over.at((double) i / heights.length));
                double right = frame.px(over.at((i + 1.0) / heights.length));
                double gap = right - left > 4 ? 0.6 : 0;
                if (Double.isFinite(heights[i])) {
                    pen.fill(
                            Pen.between(left + gap, frame.py(0), right - gap, frame.py(heights[i])),
                            pen.colour(ink, 0.9));
                }
            }
        };
    }

    static Layer vertical(double x, Ink ink) {
        return (pen, frame) -> pen.line(frame.px(x), frame.top(), frame.px(x), frame.bottom(), pen.colour(ink), 2);
    }
}
