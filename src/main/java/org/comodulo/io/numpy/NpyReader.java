package org.comodulo.io.numpy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.RecordingReader;
import org.comodulo.io.array.ArrayReading;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Recording;

/** Reads a .npy array from disk as its samples are asked for. */
public final class NpyReader implements RecordingReader {
    @Override
    public String format() {
        return "NumPy .npy";
    }

    @Override
    public List<String> extensions() {
        return List.of("npy");
    }

    @Override
    public boolean canOpen(byte[] head, String fileName) {
        return Texts.startsWith(head, NpyHeader.MAGIC);
    }

    @Override
    public Recording open(Path path, ImportOptions options, ReadingNotes notes) throws IOException {
        return FileBytes.open(path, file -> {
            String stem = FileNames.stem(file.name());
            Variable array = NpyHeader.read(file.name(), file.stream(0, file.size()))
                    .variable(file.name(), stem, file.size(), () -> file);
            return new ArrayReading(file.name(), List.of(array), options.withVariable(stem), notes)
                    .recording(format(), file::close);
        });
    }
}
