package org.comodulo.study;

import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.recording.Warning;
import org.comodulo.study.table.Column;
import org.comodulo.study.table.StudyTable;

/**
 * What has been measured in each row of a study, which does not depend on how the rows are grouped or tested.
 *
 * @param pieceS the common length of the pieces, or NaN before it is known
 * @param warnings those about the run as a whole
 */
public record Measurements(List<Row> rows, double pieceS, List<Warning> warnings) {
    /** How far a row has come. */
    public enum Stage {
        WAITING,
        /** Its file has been read, and its usable time is known. */
        READ,
        MEASURING,
        DONE,
        /** An earlier run measured it. */
        KEPT,
        FAILED
    }

    /** One row. {@code problem} says why it failed. */
    public record Row(Stage stage, List<Measured> channels, String problem) {
        static Row at(Stage stage) {
            return new Row(stage, List.of(), "");
        }

        static Row failed(String problem) {
            return new Row(Stage.FAILED, List.of(), problem);
        }
    }

    public long count(Stage... stages) {
        return rows.stream()
                .filter(row -> List.of(stages).contains(row.stage()))
                .count();
    }

    /** Whether every row has been measured or has failed. */
    public boolean isComplete() {
        return count(Stage.DONE, Stage.KEPT, Stage.FAILED) == rows.size();
    }

    /** Why each failed row failed, after its line and its file. */
    public List<String> failures(StudyTable table) {
        int file = Column.FILE.in(table);
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).stage() == Stage.FAILED)
                .mapToObj(i -> "Line " + table.rows().get(i).line() + ", "
                        + table.rows().get(i).cell(file) + ": " + rows.get(i).problem())
                .toList();
    }
}
