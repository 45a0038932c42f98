package org.comodulo.io.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.array.ArrayReading;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.FileNames;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.jspecify.annotations.Nullable;

/** Reads MATLAB files. An uncompressed array stays on disk; a compressed one is unpacked only if it is used. */
public final class MatReader implements RecordingReader {
    private static final int HEADER_BYTES = 128;

    @Override
    public String format() {
        return "MATLAB v5";
    }

    @Override
    public List<String> extensions() {
        return List.of("mat");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return order(head) != null && !FileNames.extension(fileName).equals("set");
    }

    /** The header ends with the version, 0x0100, and the letters MI, both in the file's byte order. */
    private static @Nullable ByteOrder order(byte[] head) {
        String end = head.length < HEADER_BYTES ? "" : new String(head, HEADER_BYTES - 4, 4, ISO_8859_1);
        return end.equals("\0\1IM") ? ByteOrder.LITTLE_ENDIAN : end.equals("\1\0MI") ? ByteOrder.BIG_ENDIAN : null;
    }

    @Override
    public Recording open(Path path, ImportOptions options) throws IOException {
        return FileBytes.open(path, file -> {
            ByteOrder order = Objects.requireNonNull(order(file.read(0, HEADER_BYTES)));
            List<Variable> variables = new MatFile(file, order).variables(HEADER_BYTES);
            if (options.variable() == null) {
                refuseFieldTrip(file.name(), variables);
            }
            return new ArrayReading(file.name(), variables, options).recording(format(), file::close);
        });
    }

    /** FieldTrip keeps its signals in cells, beside plain arrays that would be mistaken for them. */
    private static void refuseFieldTrip(String fileName, List<Variable> variables) {
        if (variables.stream()
                        .anyMatch(variable -> variable instanceof Variable.Other
                                && variable.field().equals("trial"))
                && variables.stream().anyMatch(variable -> variable.field().equals("label"))) {
            throw new BadInputException(fileName + " holds a FieldTrip structure, which Comodulo cannot read. In"
                    + " MATLAB, save the signal as a plain matrix, with its rate as fs.");
        }
    }
}
