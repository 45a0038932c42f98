package org.comodulo.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A table that a command wrote, without the comment lines around it. No cell may hold a line break. */
record CsvTable(List<String> columns, List<List<String>> rows) {
    private static final Pattern CELL = Pattern.compile("(?:^|(?<=,))(\"(?:[^\"]++|\"\")*+\"|[^,]*+)(?:,|$)");

    static CsvTable read(Path file) throws IOException {
        List<List<String>> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line ->
                        CELL.matcher(line).results().map(cell -> cell.group(1)).toList())
                .toList();
        return new CsvTable(lines.get(0), lines.subList(1, lines.size()));
    }

    List<String> column(String name) {
        int index = columns.indexOf(name);
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
