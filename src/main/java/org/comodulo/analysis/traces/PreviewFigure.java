package org.comodulo.analysis.traces;

import java.awt.Graphics2D;
import java.util.List;
import org.comodulo.io.Table;
import org.comodulo.plot.Axis;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Look;
import org.comodulo.plot.Pen;
import org.comodulo.plot.Range;
import org.comodulo.plot.Zoom;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/** The start of a recording's first few channels, each at its own scale, for checking how a file is being read. */
public record PreviewFigure(List<TracePage.Row> rows, Span span, String timeLabel) implements Figure {

    private static final int CHANNELS = 6;
    private static final int SAMPLES = 3000;
    private static final double SPREADS_PER_ROW = 6;

    /** {@code rateKnown} is false for a recording opened at a stand-in rate of 1 Hz. */
    public static PreviewFigure of(Recording recording, boolean rateKnown) {
        List<Channel> channels = recording.channels().stream().limit(CHANNELS).toList();
        Span span = new Span(
                0,
                Math.min(
                        recording.durationS(),
                        SAMPLES
                                / channels.stream()
                                        .mapToDouble(Channel::rateHz)
                                        .max()
                                        .orElseThrow()));
        return new PreviewFigure(
                channels.stream()
                        .map(channel -> TracePage.Row.read(channel, span))
                        .toList(),
                span,
                rateKnown ? "Time (s)" : "Sample");
    }

    @Override
    public String title() {
        return "Preview";
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        Pen pen = new Pen(g, look);
        Frame frame = new Frame(
                Range.of(span.fromS(), span.toS()), Range.of(0, 1), TraceFigure.LEFT, 6, width - 18, height - 36);
        double rowHeight = (frame.bottom() - frame.top()) / rows.size();
        for (int i = 0; i < rows.size(); i++) {
            TracePage.Row row = rows.get(i);
            double middle = frame.top() + (i + 0.5) * rowHeight;
            double spread = row.spread();
            double scale = spread > 0 ? rowHeight / (SPREADS_PER_ROW * spread) : 0;
            pen.text(
                    pen.fit(row.channel().name(), Pen.Type.TICK, TraceFigure.LEFT - 12),
                    frame.left() - 7,
                    middle,
                    Pen.RIGHT,
                    Pen.Type.TICK);
            pen.clipped(
                    frame.area(),
                    () -> row.traces()
                            .forEach(trace -> trace.draw(
                                    pen,
                                    frame,
                                    value -> middle - (value - row.offset()) * scale,
                                    pen.colour(Ink.SIGNAL))));
        }
        new Axis(timeLabel, frame.x()).drawBottom(pen, frame);
        return frame;
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        return "";
    }

    @Override
    public Table numbers() {
        return new Table(
                List.of(),
                List.of("channel", "mean", "sd"),
                rows.stream()
                        .map(row -> List.<Object>of(row.channel().name(), row.offset(), row.spread()))
                        .toList());
    }
}
