package org.comodulo.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.Heap;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Warning;

/** Reads a table's rows into a grid, and keeps count of what was odd about them. */
final class Rows {
    private static final int MAX_LINES_BETWEEN = 100;

    /** How often something odd was met, and on which line first. */
    static final class Tally {
        private long count;
        private long firstLine;

        void add(long line) {
            firstLine = count++ == 0 ? line : firstLine;
        }

        void warn(List<Warning> warnings, String code, String what, String outcome) {
            if (count > 0) {
                warnings.add(new Warning(code, what + ": " + count + ", first on line " + firstLine + ". " + outcome));
            }
        }
    }

    private final String fileName;
    private final TableShape shape;
    private final int[] numeric;
    private final Cells cells;
    private final Grid grid;
    private final boolean ragged;
    private final Marks marks;
    private final TextColumns textColumns;
    private final List<ThousandsCheck> thousands;
    private final List<String> rowNames = new ArrayList<>();
    private final List<Long> blockStarts = new ArrayList<>();
    private final List<String> linesBetween = new ArrayList<>();
    private final Tally shortRows = new Tally();
    private final Tally textCells = new Tally();
    private final Tally emptyRows = new Tally();
    private final Tally cutRows = new Tally();
    private final Tally textRows = new Tally();
    private long lineNumber;
    private long emptyLine;
    private long shortLine;
    private long soundRows;
    private int usualCells;
    private int lastDecimals = -1;
    private boolean fixedDecimals = true;

    Rows(String fileName, TableShape shape) {
        this.fileName = fileName;
        this.shape = shape;
        numeric = shape.numeric();
        cells = new Cells(fileName);
        grid = new Grid(fileName, numeric.length);
        ragged = shape.preamble().openBciChannels(numeric.length) > 0;
        marks = new Marks(fileName, shape.headings());
        textColumns = new TextColumns(shape);
        thousands = Stream.generate(ThousandsCheck::new).limit(numeric.length).toList();
    }

    void readAll(Lines lines) throws IOException {
        if (shape.preamble().endsLikeData()) {
            textRows.add(shape.preamble().lines().size());
        }
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (++lineNumber > shape.preamble().lines().size() && !Preamble.isComment(line)) {
                read(line, lines.ended());
            }
        }
        if (shortLine > 0) {
            cutRows.add(shortLine);
        }
        thousands.forEach(column -> column.requireClear(fileName));
        grid.keepRows(soundRows);
    }

    Grid grid() {
        return grid;
    }

    /** Whether a column of the grid is named as one of markers, and so may hold text alone. */
    boolean holdsMarks(int column) {
        return marks.isColumn(numeric[column]);
    }

    Marks marks() {
        return marks;
    }

    TextColumns textColumns() {
        return textColumns;
    }

    /** The text with which each of the first rows begins, where the first column holds no numbers. */
    List<String> rowNames() {
        return rowNames;
    }

    /** The rows that follow a line of text, such as a repeated header. */
    List<Long> blockStarts() {
        return blockStarts;
    }

    /** Adds what was odd. An empty row is harmless where a time column shows whether a sample is missing. */
    void warn(List<Warning> warnings, boolean timed) {
        cutRows.warn(warnings, "cut-row", "Rows cut short at the end", "Nothing of it is used.");
        shortRows.warn(warnings, "short-rows", "Rows with too few cells", "What they lack is read as missing.");
        textCells.warn(warnings, "text-cells", "Cells with text in place of a number", "They are read as missing.");
        textRows.warn(warnings, "text-rows", "Lines that hold text and are not rows of samples", "They are skipped.");
        if (!timed) {
            emptyRows.warn(warnings, "empty-rows", "Empty rows", "They are skipped; write NaN for a missing sample.");
        }
    }

    private void read(String line, boolean unterminated) {
        List<String> row = shape.delimiter().split(line);
        if (line.isBlank() || (row.size() > 1 && row.stream().allMatch(String::isEmpty))) {
            emptyLine = emptyLine == 0 ? lineNumber : emptyLine;
            return;
        }
        boolean leadsWithText = numeric[0] >= row.size() || Cells.isText(row.get(numeric[0]));
        if (leadsWithText && numeric.length > 1 && !isRowWithOneBadCell(row)) {
            textRows.add(lineNumber);
            if (linesBetween.size() < MAX_LINES_BETWEEN) {
                linesBetween.add(line);
            }
            return;
        }
        settleLinesBefore();
        add(row);
        // A row that may be cut, or be a footer, counts only once a sound one follows it.
        if (row.size() < Math.min(usualCells, shape.headings().size()) || (unterminated && isCutNumber(row))) {
            shortLine = lineNumber;
        } else if (!leadsWithText) {
            soundRows = grid.rows();
            usualCells = ragged ? shape.preamble().openBciChannels(numeric.length) + 1 : reach(row);
            int decimals = decimals(row.get(row.size() - 1));
            fixedDecimals &= lastDecimals < 0 || decimals == lastDecimals;
            lastDecimals = decimals;
        }
    }

    /** How many cells it takes to reach the row's last column of numbers. */
    private int reach(List<String> row) {
        int count = numeric.length;
        while (count > 1
                && (numeric[count - 1] >= row.size()
                        || row.get(numeric[count - 1]).isEmpty())) {
            count--;
        }
        return numeric[count - 1] + 1;
    }

    private boolean isRowWithOneBadCell(List<String> row) {
        return row.size() > numeric[numeric.length - 1]
                && !row.get(0).endsWith("=")
                && Arrays.stream(numeric)
                        .skip(1)
                        .allMatch(column -> marks.isColumn(column) || Cells.isNumber(row.get(column)))
                && Arrays.stream(numeric).skip(1).anyMatch(column -> !marks.isColumn(column));
    }

    /** A number cut by the end of the file shows only if it is no number, or if all others have more decimals. */
    private boolean isCutNumber(List<String> row) {
        String last = row.get(row.size() - 1);
        return row.size() == numeric[numeric.length - 1] + 1
                && (last.matches("[+-]|[+-]?[\\d.,]+([eE][+-]?|,)")
                        || (fixedDecimals
                                && grid.rows() > 10
                                && Cells.isNumber(last)
                                && decimals(last) < lastDecimals));
    }

    private static int decimals(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark - 1;
    }

    /** Another row has come, so the odd lines before it were inside the table. */
    private void settleLinesBefore() {
        if (emptyLine > 0) {
            emptyRows.add(emptyLine);
        }
        if (shortLine > 0) {
            shortRows.add(shortLine);
            soundRows = grid.rows();
        }
        emptyLine = 0;
        shortLine = 0;
        if (linesBetween.isEmpty()) {
            return;
        }
        Preamble again = new Preamble(List.copyOf(linesBetween), shape.delimiter());
        if (!shape.preamble().ratesHz().containsAll(again.ratesHz())
                || (again.isLabChart()
                        && !again.headings(0, 0).equals(shape.preamble().headings(0, 0)))) {
            throw new BadInputException("The block at line " + lineNumber + " of " + fileName
                    + " has other channels, units or another rate than the first. Save each block in its own file.");
        }
        Heap.require(fileName, 200L * blockStarts.size());
        blockStarts.add(grid.rows());
        linesBetween.clear();
    }

    private void add(List<String> row) {
        // Between blanks there is no telling which cell of a short row is the absent one.
        boolean shifted = shape.delimiter() == Delimiter.BLANKS && row.size() < usualCells;
        double[] values = new double[numeric.length];
        for (int i = 0; i < numeric.length; i++) {
            String cell = numeric[i] < row.size() && !shifted ? row.get(numeric[i]) : "";
            boolean misplaced = cell.indexOf(':') >= 0 && !shape.clocks().get(numeric[i]);
            values[i] = misplaced ? Double.NaN : cells.value(cell, lineNumber);
            thousands.get(i).add(cell);
            if (Double.isNaN(values[i]) && !Cells.isMissing(cell) && !marks.isColumn(numeric[i])) {
                textCells.add(lineNumber);
            }
        }
        if (numeric[0] > 0 && rowNames.size() < Draft.MAX_CHANNELS) {
            rowNames.add(Marks.shortened(row.get(0)));
        }
        refuseExtraNumbers(row);
        marks.add(grid.rows(), row);
        textColumns.add(grid.rows(), row);
        grid.add(values);
    }

    private void refuseExtraNumbers(List<String> row) {
        for (int i = shape.headings().size(); i < row.size() && !ragged; i++) {
            if (Cells.isNumber(row.get(i))) {
                throw new BadInputException("Line " + lineNumber + " of " + fileName + " has " + row.size()
                        + " cells, and the table has " + shape.headings().size() + " columns. Fix or remove the line.");
            }
        }
    }
}
