package org.comodulo.analysis.traces;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.comodulo.io.TimeOfDay;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Pen;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;

/**
 * Two samples of one channel, as the cursor measures them. They are the same while it has not been dragged.
 *
 * @param from the value at {@code fromS}, after any display filter; NaN where there is no sample
 */
public record Measurement(Channel channel, double fromS, double from, double toS, double to) {
    private static final String SPACE = "   ";

    /** Takes the samples nearest two times on a page. It reads the file, since a long page does not hold every sample. */
    public static Measurement read(TracePage page, Channel channel, double fromS, double toS) {
        PageReader reader = new PageReader(null, page.display());
        Span whole = page.span();
        List<Stretch> stretches = channel.defect() != null
                ? List.of()
                : reader.filters(channel, whole)
                        ? reader.filtered(channel, whole)
                        : DoubleStream.of(fromS, toS)
                                .boxed()
                                .flatMap(timeS ->
                                        channel.read(new Span(timeS, timeS + 1.5 / channel.rateHz())).stream())
                                .toList();
        List<Trace> traces = stretches.stream().map(Trace::of).toList();
        return new Measurement(
                channel,
                onSample(traces, fromS),
                Trace.at(traces, fromS),
                onSample(traces, toS),
                Trace.at(traces, toS));
    }

    private static double onSample(List<Trace> traces, double timeS) {
        return traces.stream()
                .filter(trace -> Double.isFinite(trace.at(timeS)))
                .findFirst()
                .map(trace -> trace.timeS((int) Math.round((timeS - trace.onsetS()) * trace.rateHz())))
                .orElse(timeS);
    }

    /** The time and the value at one sample, or the differences between two, with the frequency whose cycle lasts that long. */
    public String words(Optional<TimeOfDay> clock) {
        double apartS = Math.abs(toS - fromS);
        if (apartS < 0.5 / channel.rateHz()) {
            return channel.name()
                    + SPACE
                    + clock.map(known -> known.text(toS, 3)).orElse(String.format(Locale.ROOT, "%.3f s", toS))
                    + SPACE
                    + Labels.amount(to, channel.unit());
        }
        return channel.name() + SPACE + "Δt "
                + (apartS < 1 ? Labels.number(1000 * apartS, 4) + " ms" : Labels.number(apartS, 5) + " s") + " ("
                + Labels.number(1 / apartS, 3) + " Hz)" + SPACE + "Δ " + Labels.amount(to - from, channel.unit());
    }

    /** {@code toY} places a value of its channel, and {@code baseline} stands in for a missing one. */
    void draw(Pen pen, Frame frame, DoubleUnaryOperator toY, double baseline, Optional<TimeOfDay> clock) {
        DoubleUnaryOperator height = value -> Double.isNaN(value)
                ? baseline
                : Math.max(frame.top(), Math.min(frame.bottom(), toY.applyAsDouble(value)));
        double x0 = frame.px(fromS);
        double x1 = frame.px(toS);
        double y0 = height.applyAsDouble(from);
        double y1 = height.applyAsDouble(to);
        Color colour = pen.colour(Ink.FAST);
        pen.line(x0, frame.top(), x0, frame.bottom(), colour, 1);
        pen.line(x1, frame.top(), x1, frame.bottom(), colour, 1);
        pen.dashed(x0, y0, x1, y0, colour);
        pen.dot(x0, y0, 3, colour, true);
        pen.dot(x1, y1, 3, colour, true);
        String words = words(clock);
        double width = pen.width(words, Pen.Type.STRONG) + 12;
        double right = Math.max(x0, x1) + 8;
        double x = right + width <= frame.right() ? right : Math.max(frame.left(), Math.min(x0, x1) - 8 - width);
        double y = Math.min(y0, y1) - 22 >= frame.top() + 11
                ? Math.min(y0, y1) - 22
                : Math.min(frame.bottom() - 11, Math.max(y0, y1) + 22);
        Shape box = new RoundRectangle2D.Double(x, y - 10, width, 20, 6, 6);
        pen.fill(box, pen.colour(Ink.PAPER));
        pen.stroke(box, colour, 1);
        pen.text(words, x + 6, y, Pen.LEFT, Pen.Type.STRONG);
    }
}
