package org.comodulo.study.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.comodulo.io.text.HeadedTable;

/** The columns that a study gives a meaning to. Any other can group its subjects or hold a score. */
public enum Column {
    FILE("file"),
    SUBJECT("subject"),
    CHANNEL("channel|channels"),
    AMPLITUDE_CHANNEL("amplitude channel"),
    FROM("from"),
    TO("to"),
    STATE("state"),
    RATE("rate|rate hz|sampling rate"),
    VARIABLE("variable"),
    HYPNOGRAM("hypnogram");

    private final String names;

    Column(String names) {
        this.names = names;
    }

    /** The meaning of a column's name, if it has one. */
    public static Optional<Column> named(String name) {
        String key = HeadedTable.key(name);
        return Arrays.stream(values())
                .filter(column ->
                        List.of(column.names.replace(" ", "").split("\\|", -1)).contains(key))
                .findFirst();
    }

    /** Its place in a table, or -1. */
    public int in(StudyTable table) {
        return places(table).stream().findFirst().orElse(-1);
    }

    List<Integer> places(StudyTable table) {
        return IntStream.range(0, table.columns().size())
                .filter(i -> named(table.columns().get(i)).equals(Optional.of(this)))
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return names.split("\\|", 2)[0];
    }
}
