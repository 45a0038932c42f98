package org.comodulo.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Layout;
import org.comodulo.io.TimeScale;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.io.timing.Clock;
import org.comodulo.io.timing.TimeNames;
import org.comodulo.io.timing.TimeStamps;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Warning;
import org.jspecify.annotations.Nullable;

/** Turns a table of numbers into a recording: which column is time, which are channels, and at what rate. */
final class TableReading {
    static final int MAX_CHANNELS = 20_000;

    /** A table with no header is read as channels in rows if it is wider than this and wider than it is long. */
    private static final int WIDE_COLUMNS = 32;

    /** Fewer values than this may rise evenly by chance. */
    private static final int MIN_UNNAMED_TIMES = 8;

    private static final Pattern INDEX =
            Pattern.compile("(?i)|#|n|i|idx|index|row|unnamed: 0|samples?([ _]?(index|number|no\\.?|#))?");

    private final String fileName;
    private final TableShape shape;
    private final Rows rows;
    private final Grid grid;
    private final ImportOptions options;
    private final List<Warning> warnings = new ArrayList<>();

    /** The grid's columns that are still taken for signals. */
    private final List<Integer> columns;

    TableReading(String fileName, TableShape shape, Rows rows, ImportOptions options) {
        this.fileName = fileName;
        this.shape = shape;
        this.rows = rows;
        this.options = options;
        grid = rows.grid();
        int width = shape.numeric().length;
        int first = (int) IntStream.range(0, width).takeWhile(this::isMargin).count();
        int end = width
                - (int) IntStream.range(first, width)
                        .takeWhile(i -> isMargin(first + width - 1 - i))
                        .count();
        columns = IntStream.range(first, end).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    Recording recording(String format) {
        requireSignal();
        boolean wide = columns.size() > grid.rows();
        boolean inRows = options.layout() == Layout.ROWS
                || (wide && options.layout() == Layout.TRIALS)
                || (wide && options.layout() == null && columns.size() > WIDE_COLUMNS && !hasTimeHeading());
        List<Annotation> annotations = new ArrayList<>();
        List<Channel> channels = inRows ? inRows() : inColumns(annotations);
        return new Recording(fileName, format, channels, annotations, warnings, () -> {});
    }

    private List<Channel> inColumns(List<Annotation> annotations) {
        keepOpenBciChannels();
        if (columns.size() > 1 && isIndex(columns.get(0))) {
            columns.remove(0);
        }
        TimeStamps stamps = takeTimeColumn();
        columns.removeIf(column -> isClock(column) || (rows.holdsMarks(column) && isEmpty(column)));
        requireSignal();
        rows.warn(warnings, stamps != null);
        warnOfTextColumns();
        Timing timing = timing(grid.rows(), stamps);
        if (stamps == null) {
            timing = timing.brokenAt(
                    rows.blockStarts().stream().filter(row -> row < grid.rows()).toList());
        }
        if (options.layout() == Layout.TRIALS) {
            return trials(timing, columns.size(), grid.columns(columnArray()));
        }
        for (Rows.Mark mark : rows.marks()) {
            if (mark.row() < grid.rows()) {
                annotations.add(new Annotation(timing.timeS(mark.row()), 0, mark.text()));
            }
        }
        return channels(
                timing, "column ", columns.stream().map(this::heading).toList(), i -> grid.columns(columns.get(i)));
    }

    private List<Channel> inRows() {
        requireFew(grid.rows());
        int[] cells = columnArray();
        List<Heading> headings = IntStream.range(0, (int) grid.rows())
                .mapToObj(row -> row < rows.rowNames().size()
                        ? Heading.parse(rows.rowNames().get(row))
                        : Heading.NONE)
                .toList();
        double[] first = grid.rows(0, 1, cells).read(0, cells.length);
        TimeStamps stamps = headings.size() > 1 ? asTimes(headings.get(0), first, "row") : null;
        int skipped = stamps == null ? 0 : 1;
        rows.warn(warnings, true);
        Timing timing = timing(cells.length, stamps);
        return options.layout() == Layout.TRIALS
                ? trials(timing, headings.size() - skipped, grid.rows(skipped, headings.size() - skipped, cells))
                : channels(
                        timing,
                        "row ",
                        headings.subList(skipped, headings.size()),
                        i -> grid.rows(i + skipped, 1, cells));
    }

    private Timing timing(long count, @Nullable TimeStamps stamps) {
        return new Clock(fileName, options, warnings)
                .timing(count, shape.preamble().ratesHz(), stamps);
    }

    private List<Channel> trials(Timing timing, int count, Samples samples) {
        requireFew(count);
        return List.of(timing.repeated(count).channel(FileNames.stem(fileName), null, samples));
    }

    private List<Channel> channels(
            Timing timing, String unnamed, List<Heading> headings, IntFunction<Samples> samples) {
        requireFew(headings.size());
        List<String> names = Texts.distinctNames(
                IntStream.range(0, headings.size())
                        .mapToObj(i -> headings.get(i).name().isEmpty()
                                ? unnamed + (i + 1)
                                : headings.get(i).name())
                        .toList(),
                warnings);
        String commonUnit = openBciChannels() > 0 ? "uV" : null;
        return IntStream.range(0, names.size())
                .mapToObj(i -> timing.channel(
                        names.get(i),
                        commonUnit != null ? commonUnit : headings.get(i).unit(),
                        samples.apply(i)))
                .toList();
    }

    private void warnOfTextColumns() {
        List<String> names = shape.textColumnNames();
        if (!names.isEmpty()) {
            warnings.add(new Warning(
                    "text-columns",
                    "Columns that hold mostly text are not channels: " + Texts.list(names)
                            + ". To read one, leave only numbers in its cells."));
        }
    }

    private int openBciChannels() {
        return shape.preamble().openBciChannels(shape.numeric().length);
    }

    private void keepOpenBciChannels() {
        int count = openBciChannels();
        if (count > 0) {
            if (columns.stream().anyMatch(column -> column > count)) {
                warnings.add(new Warning(
                        "auxiliary-columns",
                        "The " + count + " EEG columns are read. The"
                                + " accelerometer and auxiliary columns after them are left out."));
            }
            columns.removeIf(column -> column == 0 || column > count);
        }
    }

    /** Takes out the first column that is named as a time or holds times of day, or an unnamed first one that fits. */
    private @Nullable TimeStamps takeTimeColumn() {
        if (columns.size() < 2 || openBciChannels() > 0) {
            return null;
        }
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.get(i);
            if (i == 0 || isClock(column) || TimeNames.isTime(heading(column).name())) {
                TimeStamps stamps = isClock(column)
                        ? new TimeStamps("the time column", values(column), TimeScale.S)
                        : asTimes(heading(column), values(column), "column");
                if (stamps != null) {
                    columns.remove(i);
                    return stamps;
                }
            }
        }
        return null;
    }

    /** The values as time stamps, if their heading says so or if they have none and rise evenly. */
    private @Nullable TimeStamps asTimes(Heading heading, double[] values, String line) {
        String title = heading.name() + " " + Objects.toString(heading.unit(), "");
        TimeScale scale = TimeNames.scale(title);
        if (TimeNames.isTime(title) || (TimeNames.isTime(heading.name()) && Clock.isEven(values))) {
            return new TimeStamps(line + " \"" + heading.name() + "\"", values, scale);
        }
        TimeScale unitAlone = TimeNames.scale("time " + Objects.toString(heading.unit(), heading.name()));
        if ((heading.name().isEmpty() || unitAlone != null)
                && values.length >= MIN_UNNAMED_TIMES
                && Clock.isEven(values)) {
            warnings.add(new Warning(
                    "unnamed-times",
                    "The first " + line + " rises in even steps and is taken as the"
                            + " time. If it is a signal, give it a name."));
            return new TimeStamps("the first " + line, values, unitAlone);
        }
        return null;
    }

    private boolean hasTimeHeading() {
        return TimeNames.isTime(heading(columns.get(0)).name());
    }

    /** Whether a column counts its rows. With no header it must also wrap round to 0, or it could be milliseconds. */
    private boolean isIndex(int column) {
        long[] breaks = LongStream.range(1, grid.rows())
                .filter(row -> grid.get(row, column) != grid.get(row - 1, column) + 1)
                .limit(grid.rows() / 50 + 1)
                .toArray();
        return INDEX.matcher(heading(column).name()).matches()
                && (shape.named() || breaks.length > 0)
                && breaks.length <= grid.rows() / 50
                && Arrays.stream(breaks).allMatch(row -> grid.get(row, column) == 0);
    }

    /** Whether a column has no name and no value, as spreadsheets leave them beside a table. */
    private boolean isMargin(int column) {
        return heading(column).name().isEmpty() && isEmpty(column);
    }

    private boolean isEmpty(int column) {
        return LongStream.range(0, grid.rows()).allMatch(row -> Double.isNaN(grid.get(row, column)));
    }

    private boolean isClock(int column) {
        return shape.clocks().get(shape.numeric()[column]);
    }

    private Heading heading(int column) {
        return shape.headings().get(shape.numeric()[column]);
    }

    private double[] values(int column) {
        return grid.columns(column).read(0, Math.toIntExact(grid.rows()));
    }

    private int[] columnArray() {
        return columns.stream().mapToInt(Integer::intValue).toArray();
    }

    private void requireSignal() {
        if (columns.isEmpty() || grid.rows() * columns.size() < 2) {
            throw new BadInputException(fileName + " holds fewer than 2 samples. Copy or export it again.");
        }
    }

    private void requireFew(long count) {
        if (count > MAX_CHANNELS) {
            throw new BadInputException(fileName + " would be " + count + " channels or trials, and the limit is "
                    + MAX_CHANNELS + ". Choose another layout.");
        }
    }
}
