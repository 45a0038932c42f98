package org.comodulo.io.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.array.ArrayReading;
import org.comodulo.io.array.Variable;
import org.comodulo.io.eeglab.EeglabDataset;
import org.comodulo.io.fieldtrip.FieldTripData;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.FileBytes;
import org.comodulo.recording.Recording;
import org.jspecify.annotations.Nullable;

/** Reads MATLAB files as FieldTrip or EEGLAB structures where they hold one, and otherwise as plain arrays. */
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
            Map<String, Draft.Filler> known = new LinkedHashMap<>();
            FieldTripData.in(variables).forEach(data -> known.put(data.name(), data::fill));
            EeglabDataset.in(variables, path).forEach(dataset -> known.put(dataset.name(), dataset::fill));
            String wanted = wanted(options.variable(), known.keySet());
            if (known.isEmpty() || namesOtherArray(wanted, known.keySet(), variables)) {
                return new ArrayReading(file.name(), variables, options, notes)
                        .recording(hdf5 ? "MATLAB v7.3" : "MATLAB v5", file::close);
            }
            List<String> names = List.copyOf(known.keySet());
            return Draft.read(path, wanted == null ? options : options.withVariable(wanted), notes, draft -> {
                draft.adopt(file);
                return List.copyOf(known.values())
                        .get(draft.choose("structure", names))
                        .fill(draft);
            });
        });
    }

    /** The field that holds a structure's samples stands for the structure, so that its rate and events are kept. */
    private static @Nullable String wanted(@Nullable String variable, Set<String> structures) {
        String structure = variable == null ? "" : variable.replaceFirst("\\.(data|trial)$", "");
        return structures.contains(structure) ? structure : variable;
    }

    private static boolean namesOtherArray(@Nullable String wanted, Set<String> structures, List<Variable> variables) {
        return wanted != null
                && !structures.contains(wanted)
                && variables.stream().anyMatch(variable -> variable.name().equals(wanted));
    }
}
