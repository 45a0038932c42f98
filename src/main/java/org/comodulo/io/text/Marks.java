package org.comodulo.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;

/** The text that a table's rows carry beside their numbers: in a column of markers, or past the last column. */
final class Marks {
    private static final int MAX_MARKS = 100_000;
    private static final int MAX_CHARS = 200;
    private static final Pattern COLUMN_NAME = Pattern.compile("(?i).*(marker|event|annotation|comment|trigger).*");

    private record Mark(long row, String text) {}

    private final String fileName;
    private final int width;
    private final BitSet columns = new BitSet();
    private final List<Mark> marks = new ArrayList<>();
    private String last = "";

    Marks(String fileName, List<Heading> headings) {
        this.fileName = fileName;
        width = headings.size();
        for (int i = 0; i < width; i++) {
            columns.set(i, isName(headings.get(i).name()));
        }
    }

    /** Whether a column of this name holds markers. */
    static boolean isName(String name) {
        return COLUMN_NAME.matcher(name).matches();
    }

    /** Whether the cells at a position are named as markers, and so may hold text alone. */
    boolean isColumn(int position) {
        return columns.get(position);
    }

    /** Notes a row's text, unless it repeats that of the row before. */
    void add(long row, List<String> cells) {
        String text = "";
        for (int i = 0; i < cells.size(); i++) {
            if ((i >= width || columns.get(i)) && Cells.isText(cells.get(i))) {
                text = shortened(cells.get(i));
            }
        }
        if (!text.isEmpty() && !text.equals(last)) {
            if (marks.size() == MAX_MARKS) {
                throw new BadInputException(fileName + " has more than " + MAX_MARKS
                        + " rows with a comment or a marker. Remove that column.");
            }
            marks.add(new Mark(row, text));
        }
        last = text;
    }

    /** The marks of the first so many rows, each at its row's time. */
    List<Annotation> annotations(long rows, Timing timing) {
        return marks.stream()
                .filter(mark -> mark.row() < rows)
                .map(mark -> new Annotation(timing.timeS(mark.row()), 0, mark.text()))
                .toList();
    }

    /** As much of a cell's text as is kept. */
    static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), MAX_CHARS));
    }
}
