package org.comodulo.io.micromed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.TimeOfDay;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Recording;

/** Reads a .TRC file with the header of System98 and later, which is type 4. */
public final class MicromedReader implements RecordingReader, TimeOfDay.Noting {
    @Override
    public String format() {
        return "Micromed";
    }

    @Override
    public List<String> extensions() {
        return List.of("trc");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return Texts.startsWith(head, "* MICROMED");
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) throws IOException {
        return Draft.read(path, options, notes, draft -> {
            new TrcFile(draft, draft.open(path)).fill();
            return format();
        });
    }
}
