package org.comodulo.io.spike2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Recording;

/** Reads the waveforms, events and markers of a .smr file. */
public final class Spike2Reader implements RecordingReader {
    @Override
    public String format() {
        return "Spike2";
    }

    @Override
    public List<String> extensions() {
        return List.of("smr");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return head.length > 2 && Texts.startsWith(Arrays.copyOfRange(head, 2, head.length), "(C) CED");
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) throws IOException {
        return Draft.read(
                path, options, notes, draft -> format() + " SON " + new SonFile(draft, draft.open(path)).fill());
    }
}
