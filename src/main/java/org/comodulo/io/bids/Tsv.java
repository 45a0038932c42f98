package org.comodulo.io.bids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.comodulo.io.support.CsvCells;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.BadInputException;

/** A BIDS table: a row of names, then rows of cells between tabs. A cell that holds a tab is quoted. */
record Tsv(List<String> names, List<List<String>> rows) {
    static final String ABSENT = "n/a";

    static Tsv read(Path path, String requiredColumn) throws IOException {
        List<List<String>> lines = Texts.read(path)
                .lines()
                .filter(line -> !line.isBlank())
                .map(Tsv::cells)
                .toList();
        List<String> names = lines.isEmpty()
                ? List.of()
                : lines.get(0).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
        if (!names.contains(requiredColumn)) {
            throw new BadInputException(FileNames.name(path) + " has no column named " + requiredColumn
                    + ". Name the columns in its first row, with tabs between them.");
        }
        return new Tsv(names, lines.subList(1, lines.size()));
    }

    /** A row's cell in the first of the given columns that has a value there, or empty text. */
    String cell(List<String> row, String... columns) {
        return Arrays.stream(columns)
                .map(names::indexOf)
                .filter(index ->
                        index >= 0 && index < row.size() && !row.get(index).isEmpty())
                .map(row::get)
                .findFirst()
                .orElse("");
    }

    /** Text as a cell that reads back the same, but for line breaks, and that no spreadsheet takes for a formula. */
    static String spelled(String text) {
        String line = CsvCells.guarded(text.replaceAll("\\R", " "));
        boolean quoted =
                line.contains("\t") || line.contains("\"") || line.equals(ABSENT) || !line.equals(line.strip());
        return line.isEmpty() ? ABSENT : quoted ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            int close = Texts.closingQuote(line, start);
            int tab = line.indexOf('\t', Math.max(start, close));
            int end = tab < 0 ? line.length() : tab;
            String plain = line.substring(start, end).strip();
            cells.add(CsvCells.unguarded(
                    close > start && close == end - 1
                            ? line.substring(start + 1, close).replace("\"\"", "\"")
                            : plain.equals(ABSENT) ? "" : plain));
            start = end + 1;
        }
        return cells;
    }
}
