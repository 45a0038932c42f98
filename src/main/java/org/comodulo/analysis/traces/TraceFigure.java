package org.comodulo.analysis.traces;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.comodulo.coupling.Selection;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Look;
import org.comodulo.plot.Pen;
import org.comodulo.plot.Range;
import org.comodulo.plot.RoundSteps;
import org.comodulo.plot.Zoom;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/** A page of channels, one under another, with the two bands beneath them on the same time axis. */
public record TraceFigure(
        Recording recording,
        TracePage page,
        Selection selection,
        TraceGain gain,
        Optional<CycleMarks> marks,
        List<Span> transients)
        implements Figure {
    /** The margins, which the overview shares so that the two line up. */
    public static final double LEFT = 88;

    public static final double RIGHT = 72;

    private static final double TOP = 2;

    /** At least this is kept free above the first row, for its tall peaks and the annotations' words. */
    private static final double HEADROOM = 18;

    private static final double LINE = 12;
    private static final double AXIS_HEIGHT = 21;
    private static final double MIN_ROW_HEIGHT = 19;
    private static final double DENSE_ROW_HEIGHT = 10.5;

    /** A page with no transients marked. */
    public TraceFigure(
            Recording recording, TracePage page, Selection selection, TraceGain gain, Optional<CycleMarks> marks) {
        this(recording, page, selection, gain, marks, List.of());
    }

    /** How many channels fit in a figure of this height. */
    public static int rowsFor(double height, boolean dense) {
        double inner = height - TOP - AXIS_HEIGHT;
        return (int) Math.max(
                1,
                (inner - HEADROOM - bandsHeight(inner, Integer.MAX_VALUE))
                        / (dense ? DENSE_ROW_HEIGHT : MIN_ROW_HEIGHT));
    }

    private static double bandsHeight(double inner, int rows) {
        return rows <= 2 ? 0.48 * inner : Math.min(170, 0.4 * inner);
    }

    private Frame channelsIn(Frame frame) {
        double bottom = frame.bottom()
                - bandsHeight(frame.bottom() - frame.top(), page.rows().size());
        double headroom = page.rows().size() <= 2 ? Math.max(HEADROOM, (bottom - frame.top()) / 4) : HEADROOM;
        return new Frame(
                frame.x(),
                Range.of(0, page.rows().size()),
                frame.left(),
                Math.min(frame.top() + headroom, bottom - 8),
                frame.right(),
                bottom - 4);
    }

    @Override
    public String title() {
        return "Traces";
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        Pen pen = new Pen(g, look);
        Range time = Range.of(page.span().fromS(), page.span().toS());
        Frame frame = new Frame(
                time,
                Range.of(0, 1),
                LEFT,
                TOP,
                Math.max(LEFT + 10, width - RIGHT),
                Math.max(TOP + 20, height - AXIS_HEIGHT));
        Frame channels = channelsIn(frame);
        pen.clipped(frame.area(), () -> {
            TimeMarks.drawBehind(pen, frame, recording, selection.span());
            TimeMarks.drawTransients(pen, frame, transients);
        });
        pen.line(frame.left(), channels.bottom() + 2, frame.right(), channels.bottom() + 2, pen.colour(Ink.GRID), 1);
        for (int i = 0; i < page.rows().size(); i++) {
            drawRow(pen, channels, i);
        }
        drawScaleBars(pen, channels);
        new BandRows(page.bands(), selection)
                .draw(
                        pen,
                        page.span(),
                        new Frame(
                                time,
                                frame.y(),
                                frame.left(),
                                channels.bottom() + 4,
                                frame.right(),
                                frame.bottom() - 1));
        pen.clipped(frame.area(), () -> TimeMarks.drawAnnotations(pen, frame, recording, 2));
        if (!TrialAxis.draw(pen, frame, selection.phase())) {
            TimeMarks.drawAxis(pen, frame);
        }
        return frame;
    }

    private double rowHeight(Frame channels) {
        return (channels.bottom() - channels.top()) / page.rows().size();
    }

    private void drawRow(Pen pen, Frame channels, int index) {
        TracePage.Row row = page.rows().get(index);
        Channel channel = row.channel();
        double middle = channels.top() + (index + 0.5) * rowHeight(channels);
        double pointsPerUnit = (page.display().negativeUp() ? -1 : 1) * rowHeight(channels) / gain.perRow(channel);
        boolean bad = recording.badChannels().contains(channel.name());
        boolean phase = channel.equals(selection.phase());
        boolean amplitude = channel.equals(selection.amplitude());
        Ink ink = phase && amplitude ? Ink.TEXT : phase ? Ink.SLOW : amplitude ? Ink.FAST : Ink.SIGNAL;
        Pen.Type type = phase || amplitude ? Pen.Type.STRONG : Pen.Type.TICK;
        pen.text(
                pen.fit((bad ? "bad: " : "") + channel.name(), type, LEFT - 12),
                channels.left() - 7,
                middle,
                Pen.RIGHT,
                type,
                phase && amplitude ? Ink.ACCENT : phase || amplitude ? ink : Ink.MUTED);
        if (channel.defect() != null) {
            pen.text("unusable: " + channel.defect(), channels.left() + 8, middle, Pen.LEFT, Pen.Type.TICK);
        }
        Color colour = pen.colour(ink, bad ? 0.25 : phase || amplitude ? 1 : 0.7);
        DoubleUnaryOperator toY = value -> middle - (value - row.offset()) * pointsPerUnit;
        List<Trace> traces = row.traces();
        Frame room =
                new Frame(channels.x(), channels.y(), channels.left(), TOP, channels.right(), channels.bottom() + 2);
        pen.clipped(room.area(), () -> {
            traces.forEach(trace -> trace.draw(pen, room, toY, colour));
            marks.filter(cycles -> cycles.channel().equals(channel))
                    .ifPresent(cycles -> cycles.draw(pen, room, timeS -> toY.applyAsDouble(Trace.at(traces, timeS))));
        });
    }

    /** A bar beside the first row, and beside each row whose scale differs from the one above. */
    private void drawScaleBars(Pen pen, Frame channels) {
        double rowHeight = rowHeight(channels);
        for (int i = 0; i < page.rows().size(); i++) {
            Channel channel = page.rows().get(i).channel();
            if (i > 0 && gain.drawsAlike(channel, page.rows().get(i - 1).channel())) {
                continue;
            }
            double amount = RoundSteps.step(gain.perRow(channel), rowHeight > 60 ? -1 : 0);
            double half = rowHeight * amount / gain.perRow(channel) / 2;
            double middle = channels.top() + (i + 0.5) * rowHeight;
            double x = channels.right() + 8;
            pen.line(x, middle - half, x, middle + half, pen.colour(Ink.TEXT), 1.2);
            pen.line(x - 2, middle - half, x + 2, middle - half, pen.colour(Ink.TEXT), 1.2);
            pen.line(x - 2, middle + half, x + 2, middle + half, pen.colour(Ink.TEXT), 1.2);
            boolean unknown = channel.unit() == null;
            boolean twoLines = unknown
                    && (rowHeight >= 2 * LINE
                            || i + 1 == page.rows().size()
                            || gain.drawsAlike(channel, page.rows().get(i + 1).channel()));
            pen.text(
                    pen.fit(
                            Labels.amount(amount, unknown ? (amount == 1 ? "unit" : "units") : channel.unit()),
                            Pen.Type.TICK,
                            RIGHT - 14),
                    x + 5,
                    twoLines ? middle - LINE / 2 : middle,
                    Pen.LEFT,
                    Pen.Type.TICK);
            if (twoLines) {
                pen.text("(unknown)", x + 5, middle + LINE / 2, Pen.LEFT, Pen.Type.TICK);
            }
        }
    }

    /** The channel drawn at a height, if any. */
    public Optional<TracePage.Row> rowAt(Frame frame, double py) {
        Frame channels = channelsIn(frame);
        int index = (int) Math.floor((py - channels.top()) / rowHeight(channels));
        return index >= 0 && index < page.rows().size()
                ? Optional.of(page.rows().get(index))
                : Optional.empty();
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        if (!frame.contains(px, py)) {
            return "";
        }
        double timeS = frame.xAt(px);
        return String.format(Locale.ROOT, "t %.3f s   ", timeS)
                + TrialAxis.readout(selection.phase(), timeS)
                + rowAt(frame, py)
                        .map(row -> row.channel().name()
                                + (row.reduced()
                                        ? ""
                                        : "  "
                                                + Labels.amount(
                                                        Trace.at(row.traces(), timeS),
                                                        row.channel().unit())))
                        .orElseGet(() -> new BandRows(page.bands(), selection).readout(timeS));
    }

    /** Recorded values, with their offsets and no display filter, at the times of the page's fastest channel; a slower one has blanks. */
    @Override
    public Table numbers() {
        if (page.rows().stream()
                .anyMatch(row -> page.span().durationS() * row.channel().rateHz() > PageReader.MAX_WHOLE_SAMPLES)) {
            throw new BadInputException(
                    "This page holds too many samples for a table. Shorten it, or export the selection as EDF.");
        }
        List<TracePage.Row> recorded = page.rows().stream()
                .map(row -> TracePage.Row.read(row.channel(), page.span()))
                .toList();
        Map<String, List<Trace>> columns = new LinkedHashMap<>();
        recorded.forEach(row ->
                columns.put(Labels.withUnit(row.channel().name(), row.channel().unit()), row.traces()));
        columns.putAll(new BandRows(page.bands(), selection).columns());
        List<Trace> clock = recorded.stream()
                .filter(row -> !row.stretches().isEmpty())
                .max(Comparator.comparingDouble(row -> row.channel().rateHz()))
                .map(TracePage.Row::traces)
                .orElse(List.of());
        List<List<Object>> rows = new ArrayList<>();
        for (Trace tick : clock) {
            for (int i = 0; i < tick.count(); i++) {
                double timeS = tick.timeS(i);
                List<Object> row = new ArrayList<>(List.of(timeS));
                for (List<Trace> column : columns.values()) {
                    row.add(Trace.at(
                            column.stream()
                                    .filter(trace -> hasSampleAt(trace, timeS, tick.rateHz()))
                                    .toList(),
                            timeS));
                }
                rows.add(row);
            }
        }
        return new Table(
                List.of(),
                Stream.concat(Stream.of("time_s"), columns.keySet().stream()).toList(),
                rows);
    }

    private static boolean hasSampleAt(Trace trace, double timeS, double clockHz) {
        double position = (timeS - trace.onsetS()) * trace.rateHz();
        return Math.abs(position - Math.rint(position)) / trace.rateHz() <= 0.5 / clockHz;
    }
}
