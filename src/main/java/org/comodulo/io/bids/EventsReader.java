package org.comodulo.io.bids;

import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.io.support.Warnings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Recording;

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
        return Texts.startsWith(head, "onset\tduration") || Texts.startsWith(head, "\357\273\277onset\tduration");
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) {
        String name = FileNames.name(path);
        List<Annotation> events = EventsFile.read(path);
        return new Recording(
                name, format(), List.of(), events, List.of(Warnings.annotationsOnly(name, events.size())), () -> {});
    }
}
