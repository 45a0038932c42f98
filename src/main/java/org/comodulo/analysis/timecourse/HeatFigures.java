package org.comodulo.analysis.timecourse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.analysis.traces.TimeMarks;
import org.comodulo.coupling.ChannelMatrix;
import org.comodulo.coupling.FrequencyCourse;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.plot.Axis;
import org.comodulo.plot.Cells;
import org.comodulo.plot.Chart;
import org.comodulo.plot.ColourScale;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Key;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Range;
import org.comodulo.plot.Tables;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/** Untested values as colours: over channels and time, over frequency and time, and over pairs of channels. */
public final class HeatFigures {
    private HeatFigures() {}

    /** The first measure of a time course. Channels that are not yet finished are left blank. */
    public static Figure channelsOverTime(TimeCourse course, Recording recording, @Nullable Selection selected) {
        return channelsOverTime(course, course.request().measures().get(0), recording, selected);
    }

    /** The same for any one of its measures. */
    public static Figure channelsOverTime(
            TimeCourse course, WindowMeasure measure, Recording recording, @Nullable Selection selected) {
        int index = course.request().measures().indexOf(measure);
        List<Channel> channels =
                course.request().channels().stream().map(Selection::phase).toList();
        int rows = channels.size();
        double[][] values = new double[course.windows().size()][rows];
        for (int w = 0; w < values.length; w++) {
            for (int c = 0; c < rows; c++) {
                values[w][rows - 1 - c] = c < course.tracks().size()
                        ? course.tracks().get(c).points().get(index).get(w).value()
                        : Double.NaN;
            }
        }

        Axis names = downward("Channel", channels);
        Cells cells = new Cells(
                Cells.around(course.centresS(), course.request().windows().windowS()),
                values.length,
                names.range(),
                rows);
        Chart chart = new Chart(
                "Channels over time",
                timeAxis(course.request().span()),
                // Annotations get a strip of their own above the first channel.
                names.showing(names.range().part(0, recording.annotations().isEmpty() ? 1 : 1.14)),
                (x, y) -> channels.get(channelAt(rows, y)).name() + ", "
                        + course.windows().get(cells.columnAt(x)) + ": " + measure.label() + " "
                        + Labels.number(values[cells.columnAt(x)][cells.rowAt(y)], 3),
                () -> Tables.of(course));
        paint(
                chart,
                cells,
                values,
                measure,
                course.request().channels().get(0),
                (column, row) -> rows - 1 - row < course.tracks().size());
        chart.add((pen, frame) -> TimeMarks.drawAnnotations(
                pen, frame, recording, frame.py(names.range().at(1)) - frame.top() < 2 * TimeMarks.TAG_HEIGHT ? 1 : 2));
        if (selected != null
                && channels.contains(selected.phase())
                && course.windows().contains(selected.span())) {
            chart.add(cells.outlined(
                    only(course.windows().indexOf(selected.span()), rows - 1 - channels.indexOf(selected.phase()))));
        }
        return chart;
    }

    public static Figure frequenciesOverTime(FrequencyCourse course, Recording recording, Span selected) {
        Grid grid = course.map().amplitude();
        Measure measure = course.map().measure();
        Cells cells = new Cells(
                Cells.around(
                        Windows.centresS(course.windows()), course.sliding().windowS()),
                course.windows().size(),
                Cells.around(grid.centresHz(), grid.stepHz()),
                grid.size());
        Chart chart = new Chart(
                "Frequencies over time, " + Labels.channels(course.run().selection()) + ", phase " + course.slow(),
                timeAxis(course.run().selection().span()),
                new Axis("Amplitude frequency (Hz)", cells.y()),
                (x, y) -> course.windows().get(cells.columnAt(x)) + ", " + Numbers.format(grid.centreHz(cells.rowAt(y)))
                        + " Hz: " + measure.label() + " "
                        + Labels.number(course.values()[cells.columnAt(x)][cells.rowAt(y)], 3),
                () -> Tables.ofCells(
                        List.of("centre_s", "amplitude_hz", measure.toString()),
                        w -> (course.windows().get(w).fromS()
                                        + course.windows().get(w).toS())
                                / 2,
                        grid::centreHz,
                        course.values()));
        paint(chart, cells, course.values(), measure, course.run().selection(), (column, row) -> true);
        chart.add((pen, frame) -> TimeMarks.drawAnnotations(pen, frame, recording, 1));
        int chosen = course.windows().indexOf(selected);
        chart.add(cells.outlined((column, row) -> column == chosen));
        return chart;
    }

    /** The amplitude channel runs across, and the phase channel down. */
    public static Figure channelPairs(ChannelMatrix matrix, Selection selected) {
        List<Channel> channels = matrix.channels();
        int n = channels.size();
        double[][] values = IntStream.range(0, n)
                .mapToObj(column -> IntStream.range(0, n)
                        .mapToDouble(row -> matrix.values()[n - 1 - row][column])
                        .toArray())
                .toArray(double[][]::new);
        Axis down = downward("Phase from", channels);
        Cells cells = new Cells(down.range(), n, down.range(), n);
        Chart chart = new Chart(
                "Channel pairs, " + matrix.run().selection().span(),
                Axis.named(
                        "Amplitude from", channels.stream().map(Channel::name).toList()),
                down,
                (x, y) -> "Phase of " + channels.get(channelAt(n, y)).name() + ", amplitude of "
                        + channels.get(cells.columnAt(x)).name() + ": "
                        + matrix.measure().label() + " " + Labels.number(values[cells.columnAt(x)][cells.rowAt(y)], 3),
                () -> Tables.ofCells(
                        List.of(
                                "phase_channel",
                                "amplitude_channel",
                                matrix.measure().toString()),
                        c -> channels.get(c).name(),
                        c -> channels.get(c).name(),
                        matrix.values()));
        paint(chart, cells, values, matrix.measure(), matrix.run().selection(), (column, row) -> true);
        chart.add(cells.outlined(
                only(channels.indexOf(selected.amplitude()), n - 1 - channels.indexOf(selected.phase()))));
        return chart;
    }

    /** Which of so many channels, listed downward, is at a value of the vertical axis. */
    public static int channelAt(int channels, double y) {
        return Math.max(0, Math.min(channels - 1, channels - 1 - (int) Math.round(y)));
    }

    private static Cells.Test only(int column, int row) {
        return (c, r) -> c == column && r == row;
    }

    private static Axis timeAxis(Span span) {
        return new Axis("Time (s)", Range.of(span.fromS(), span.toS()));
    }

    private static Axis downward(String label, List<Channel> channels) {
        return Axis.named(
                label,
                IntStream.range(0, channels.size())
                        .mapToObj(i -> channels.get(channels.size() - 1 - i).name())
                        .toList());
    }

    private static void paint(
            Chart chart,
            Cells cells,
            double[][] values,
            WindowMeasure measure,
            Selection selection,
            Cells.Test finished) {
        double largest = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(1);
        ColourScale scale = ColourScale.upTo(largest, measure.isSigned(), Labels.measure(measure, selection));
        chart.showColourBar(scale);
        chart.add(cells.coloured(values, scale));
        Cells.Test empty = (column, row) -> finished.holds(column, row) && Double.isNaN(values[column][row]);
        if (IntStream.range(0, cells.columns() * cells.rows())
                .anyMatch(cell -> empty.holds(cell / cells.rows(), cell % cells.rows()))) {
            chart.add(cells.hatched(empty), new Key(Key.Mark.HATCH, Ink.NEUTRAL, "cannot be computed"));
        }
    }
}
