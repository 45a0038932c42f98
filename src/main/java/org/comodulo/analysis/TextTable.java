package org.comodulo.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.io.Table;
import org.comodulo.recording.Numbers;

/** Lines up a table for reading in a terminal. */
public final class TextTable {
    private TextTable() {}

    public static String of(Table table) {
        return of(table.header(), table.rows());
    }

    public static String withoutEmptyColumns(Table table) {
        int[] kept = IntStream.range(0, table.header().size())
                .filter(column ->
                        table.rows().stream().anyMatch(row -> !row.get(column).equals("")))
                .toArray();
        return of(
                Arrays.stream(kept).mapToObj(table.header()::get).toList(),
                table.rows().stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }

    /** The first rows, then a line that counts any others and goes on with the words {@code rest}. */
    public static String first(int most, List<String> header, List<? extends List<?>> rows, String rest) {
        return rows.size() > most
                ? of(header, rows.subList(0, most)) + "and " + (rows.size() - most) + " " + rest + "\n"
                : of(header, rows);
    }

    public static String of(List<String> header, List<? extends List<?>> rows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(header);
        rows.forEach(row -> lines.add(row.stream().map(TextTable::cell).toList()));
        int[] widths = IntStream.range(0, header.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                                .mapToObj(column -> line.get(column)
                                        + " "
                                                .repeat(widths[column]
                                                        - line.get(column).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.format(number, 4) : "-";
        }
        return value.toString().replaceAll("\\p{Cntrl}", " ");
    }
}
