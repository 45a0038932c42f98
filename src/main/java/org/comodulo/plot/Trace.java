package org.comodulo.plot;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.recording.Stretch;

/** Evenly spaced values in time, reduced to what the pixels can show before they are drawn. */
record Trace(double onsetS, double rateHz, int count, IntToDoubleFunction value) {
    /** With more samples than this to a pixel, each pixel column is drawn from its least value to its greatest. */
    private static final double DENSE = 2.5;

    static Trace of(Stretch stretch) {
        return new Trace(stretch.onsetS(), stretch.rateHz(), stretch.values().length, i -> stretch.values()[i]);
    }

    double timeS(int index) {
        return onsetS + index / rateHz;
    }

    /** The value nearest a time, or NaN outside the trace. */
    double at(double timeS) {
        long index = Math.round((timeS - onsetS) * rateHz);
        return index >= 0 && index < count ? value.applyAsDouble((int) index) : Double.NaN;
    }

    static double at(List<Trace> traces, double timeS) {
        return traces.stream()
                .mapToDouble(trace -> trace.at(timeS))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Draws the trace on the frame's time axis; {@code toY} places a value. */
    void draw(Pen pen, Frame frame, DoubleUnaryOperator toY, Color colour) {
        int from = (int) Math.max(0, Math.min(count, Math.floor((frame.x().min() - onsetS) * rateHz)));
        int to = (int) Math.max(0, Math.min(count, Math.ceil((frame.x().max() - onsetS) * rateHz) + 1));
        double pixel = 1 / pen.density();
        double pointsPerSample =
                (frame.right() - frame.left()) / ((frame.x().max() - frame.x().min()) * rateHz);
        DoubleUnaryOperator bounded =
                v -> Math.max(frame.top() - 1e4, Math.min(frame.bottom() + 1e4, toY.applyAsDouble(v)));
        if (pixel / pointsPerSample < DENSE) {
            double[] times = IntStream.range(from, to).mapToDouble(this::timeS).toArray();
            double[] heights = IntStream.range(from, to)
                    .mapToDouble(i -> frame.bottom() - bounded.applyAsDouble(value.applyAsDouble(i)))
                    .toArray();
            Frame inPoints = new Frame(
                    frame.x(),
                    Range.of(0, frame.bottom() - frame.top()),
                    frame.left(),
                    frame.top(),
                    frame.right(),
                    frame.bottom());
            pen.stroke(Layer.path(inPoints, times, heights), colour, 1);
            return;
        }
        double origin = frame.px(onsetS);
        for (int start = from; start < to; ) {
            double column = Math.floor((origin + start * pointsPerSample) / pixel) * pixel;
            int end = (int) Math.min(to, Math.max(start + 1, Math.ceil((column + pixel - origin) / pointsPerSample)));
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            // The sample before joins this column to the last.
            for (int i = Math.max(from, start - 1); i < end; i++) {
                double v = value.applyAsDouble(i);
                least = v < least ? v : least;
                greatest = v > greatest ? v : greatest;
            }
            if (least <= greatest) {
                pen.fill(
                        Pen.between(
                                column,
                                bounded.applyAsDouble(greatest) - 0.4,
                                column + pixel,
                                bounded.applyAsDouble(least) + 0.4),
                        colour);
            }
            start = end;
        }
    }
}
