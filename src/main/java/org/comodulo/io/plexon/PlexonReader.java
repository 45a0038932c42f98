package org.comodulo.io.plexon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Recording;

/** Reads the continuous channels and the events of a .plx file. */
public final class PlexonReader implements RecordingReader {
    @Override
    public String format() {
        return "Plexon";
    }

    @Override
    public List<String> extensions() {
        return List.of("plx");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return Texts.startsWith(head, "PLEX")
                && !FileNames.extension(fileName).equals("pl2")
                && head.length > 7
                && head[7] == 0;
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) throws IOException {
        return Draft.read(
                path, options, notes, draft -> format() + " PLX " + new PlxFile(draft, draft.open(path)).fill());
    }
}
