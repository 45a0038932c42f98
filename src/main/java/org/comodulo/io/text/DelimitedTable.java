package org.comodulo.io.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.support.Decoder;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Heap;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Warning;

/** A table given as lines of text, which are read twice: the first few for its shape, and then all. */
public final class DelimitedTable {
    /** Gives the text from its start. */
    @FunctionalInterface
    public interface Source {
        Reader open() throws IOException;
    }

    @FunctionalInterface
    private interface Opener {
        Lines open() throws IOException;
    }

    private final String fileName;
    private final Opener opener;
    private final long knownChars;

    public DelimitedTable(String fileName, Source source) {
        this.fileName = fileName;
        opener = () -> new Lines(fileName, source.open(), null);
        knownChars = 0;
    }

    /** A file has at least one character for every two bytes, in any encoding that is read. */
    DelimitedTable(Path path, Decoder decoder) throws IOException {
        fileName = FileNames.name(path);
        opener = () -> Lines.of(path, decoder);
        knownChars = Files.size(path) / 2;
    }

    /**
     * Reads the table into memory.
     *
     * @param warnings those that the file has earned already
     */
    public Recording recording(String format, ImportOptions options, ReadingNotes notes, List<Warning> warnings)
            throws IOException {
        List<String> sample;
        try (Lines lines = opener.open()) {
            sample = lines.sample();
        }
        TableShape shape = TableShape.of(fileName, sample);
        // A table that is plainly too long is refused now, rather than when it has filled the memory.
        long longestLine = sample.stream().mapToLong(String::length).max().orElse(0) + 2;
        Heap.require(fileName, knownChars / longestLine * shape.numeric().length * Double.BYTES);
        try (Lines lines = opener.open()) {
            Rows rows = new Rows(fileName, shape);
            rows.readAll(lines);
            return new TableReading(fileName, shape, rows, options, notes, warnings).recording(format);
        }
    }
}
