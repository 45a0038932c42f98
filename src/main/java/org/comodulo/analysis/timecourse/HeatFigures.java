package org.comodulo.analysis.timecourse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.analysis.ResultWords;
import org.comodulo.analysis.traces.TimeMarks;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.plot.Axis;
import org.comodulo.plot.Cells;
import org.comodulo.plot.Chart;
import org.comodulo.plot.ColourScale;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Key;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Range;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/** Untested values as colours over channels and time, and the parts that other such figures share. */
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
                () -> CourseSummary.table(course));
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

    /** Which of so many channels, listed downward, is at a value of the vertical axis. */
    public static int channelAt(int channels, double y) {
        return Math.max(0, Math.min(channels - 1, channels - 1 - (int) Math.round(y)));
    }

    public static Cells.Test only(int column, int row) {
        return (c, r) -> c == column && r == row;
    }

    public static Axis timeAxis(Span span) {
        return new Axis("Time (s)", Range.of(span.fromS(), span.toS()));
    }

    public static Axis downward(String label, List<Channel> channels) {
        return Axis.named(
                label,
                IntStream.range(0, channels.size())
                        .mapToObj(i -> channels.get(channels.size() - 1 - i).name())
                        .toList());
    }

    public static void paint(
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
        ColourScale scale = ColourScale.upTo(largest, measure.isSigned(), ResultWords.measure(measure, selection));
        chart.showColourBar(scale);
        chart.add(cells.coloured(values, scale));
        Cells.Test empty = (column, row) -> finished.holds(column, row) && Double.isNaN(values[column][row]);
        if (IntStream.range(0, cells.columns() * cells.rows())
                .anyMatch(cell -> empty.holds(cell / cells.rows(), cell % cells.rows()))) {
            chart.add(cells.hatched(empty), new Key(Key.Mark.HATCH, Ink.NEUTRAL, "cannot be computed"));
        }
    }
}
