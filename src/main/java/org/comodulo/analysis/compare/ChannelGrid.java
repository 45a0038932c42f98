package org.comodulo.analysis.compare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comodulo.plot.Cells;
import org.comodulo.plot.Range;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;

/** The rows and columns of an electrode grid, which the channels fill row by row from the top left. */
public record ChannelGrid(int rows, int columns) {
    private static final Pattern TEXT = Pattern.compile("\\s*([1-9]\\d{0,2})\\s*[xX×]\\s*([1-9]\\d{0,2})\\s*");

    /** Reads a grid written as {@code 8x8}. */
    public static ChannelGrid parse(String text) {
        Matcher matcher = TEXT.matcher(text);
        if (!matcher.matches()) {
            throw new BadInputException(
                    "\"" + text + "\" is not a grid of channels. Write its rows and columns, such as 8x8.");
        }
        return new ChannelGrid(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }

    /**
     * The grid that some text gives, or a strip if it is blank.
     *
     * @throws BadInputException if the channels do not fit in it
     */
    public static ChannelGrid holding(int channels, String text) {
        ChannelGrid grid = text.isBlank() ? new ChannelGrid(1, channels) : parse(text);
        if (grid.rows * grid.columns < channels) {
            throw new BadInputException("A grid of " + grid + " has no room for " + channels
                    + " channels. Give a larger one, or choose its channels, such as #1-#" + grid.rows * grid.columns
                    + ".");
        }
        return grid;
    }

    /** The list of channels to lay out. A grid is filled by position, so there "all" keeps a bad channel in its place. */
    public static String listFor(String grid, String channels, Recording recording) {
        return !grid.isBlank() && channels.strip().equalsIgnoreCase("all")
                ? "#1-#" + recording.channels().size()
                : channels;
    }

    /** The place, counted row by row, at a point of the channel map's axes. It may lie beyond the last channel. */
    public int placeAt(double x, double y) {
        return place(cells().columnAt(x), cells().rowAt(y));
    }

    /** {@code row} counts upward, as cells do. */
    int place(int column, int row) {
        return (rows - 1 - row) * columns + column;
    }

    Cells cells() {
        return new Cells(Range.of(-0.5, columns - 0.5), columns, Range.of(-0.5, rows - 0.5), rows);
    }

    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
