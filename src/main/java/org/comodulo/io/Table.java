package org.comodulo.io;

import java.util.List;

/**
 * Rows of results, ready to be written.
 *
 * @param notes lines that precede the header, such as settings and warnings
 * @param rows each cell is a {@code String} or a {@code Number}; NaN stands for an empty cell
 */
public record Table(List<String> notes, List<String> header, List<List<Object>> rows) {
    public Table {
        notes = List.copyOf(notes);
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
    }
}
