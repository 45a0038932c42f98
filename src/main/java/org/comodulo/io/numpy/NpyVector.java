package org.comodulo.io.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.Heap;
import org.comodulo.recording.Samples;

/** Reads the .npy vectors that other formats keep beside their samples. */
public final class NpyVector {
    private NpyVector() {}

    /** The numbers, if the file is a vector of integers. They stay on disk. */
    public static Optional<Samples> integers(FileBytes file) throws IOException {
        NpyHeader header = NpyHeader.read(file.name(), file.stream(0, file.size()));
        return header.descr().matches(".?[iu]\\d")
                        && header.variable(file.name(), "", file.size(), () -> file) instanceof Variable.Numeric array
                        && array.shape().size() <= 1
                ? Optional.of(array.data().get().run(0, 1, array.size()))
                : Optional.empty();
    }

    /** The strings, or none if the file holds something else. */
    public static List<String> strings(FileBytes file) throws IOException {
        InputStream in = file.stream(0, file.size());
        NpyHeader header = NpyHeader.read(file.name(), in);
        Heap.require(file.name(), 2 * file.size());
        return header.holdsLabels() ? header.labels(in) : List.of();
    }
}
