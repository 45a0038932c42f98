package org.comodulo.io.bids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Warnings;
import org.comodulo.io.text.HeadedTable;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Warning;

/** Opens an events.tsv as annotations alone, so that its onsets are not taken for a signal. */
public final class EventsReader implements RecordingReader {
    @Override
    public String format() {
        return "BIDS events";
    }

    @Override
    public List<String> extensions() {
        return List.of("tsv");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return HeadedTable.begins(head, "onset", "duration");
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) {
        String name = FileNames.name(path);
        List<Warning> warnings = new ArrayList<>();
        List<Annotation> events = EventsFile.read(path, notes.decoder(), warnings);
        warnings.add(0, Warnings.annotationsOnly(name, events.size()));
        return new Recording(name, format(), List.of(), events, warnings, () -> {});
    }
}
