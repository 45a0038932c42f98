package org.comodulo.io.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.array.ArrayReading;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.FileBytes;
import org.comodulo.recording.Recording;

/** Reads MATLAB files by their fields where a known program wrote them, and otherwise as plain arrays. */
public final class MatReader implements RecordingReader {
    private static final int HEADER_BYTES = 128;

    @Override
    public String format() {
        return "MATLAB, FieldTrip or EEGLAB";
    }

    @Override
    public List<String> extensions() {
        return List.of("mat", "set");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return ending(head).matches("\0[\1\2]IM|[\1\2]\0MI");
    }

    /** The header ends with the version, 0x0100 or 0x0200, and the letters MI, both in the file's byte order. */
    private static String ending(byte[] head) {
        return head.length < HEADER_BYTES ? "" : new String(head, HEADER_BYTES - 4, 4, ISO_8859_1);
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) throws IOException {
        return FileBytes.open(path, file -> {
            String ending = ending(file.read(0, HEADER_BYTES));
            boolean hdf5 = ending.contains("\2");
            ByteOrder order = ending.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            List<Variable> variables =
                    hdf5 ? new Mat73File(file).variables() : new MatFile(file, order).variables(HEADER_BYTES);
            Optional<Draft.Filler> known = new KnownContents(variables, path).filler(options.variable());
            return known.isEmpty()
                    ? new ArrayReading(file.name(), variables, options, notes)
                            .recording(hdf5 ? "MATLAB v7.3" : "MATLAB v5", file::close)
                    : Draft.read(path, options, notes, draft -> {
                        draft.adopt(file);
                        return known.get().fill(draft);
                    });
        });
    }
}
