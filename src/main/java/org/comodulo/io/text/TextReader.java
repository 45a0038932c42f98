package org.comodulo.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Recording;

/** Reads a table of numbers saved as text. The whole table is held in memory, at 8 bytes a number. */
public final class TextReader implements RecordingReader {
    private static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt");

    /** Extensions that programs also give to text, but as often to other things. */
    private static final List<String> OTHER_EXTENSIONS = List.of("", "asc", "ascii", "dat", "tab", "text");

    @Override
    public String format() {
        return "Text";
    }

    @Override
    public List<String> extensions() {
        return EXTENSIONS;
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        String extension = FileNames.extension(fileName);
        return (EXTENSIONS.contains(extension) || OTHER_EXTENSIONS.contains(extension))
                && Lines.isText(head)
                && !Texts.startsWith(head, "version https://git-lfs");
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) throws IOException {
        return new DelimitedTable(path, notes.decoder()).recording(format(), options, notes, new ArrayList<>());
    }
}
