package org.comodulo.plot.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.comodulo.io.support.FileNames;

/** What a figure, or its numbers, can be saved as. */
public enum FileFormat {
    PNG,
    SVG,
    PDF,
    CSV,
    JSON,
    NPZ;

    /** The format that a file's extension names. */
    public static Optional<FileFormat> of(Path path) {
        String extension = FileNames.extension(FileNames.name(path));
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(extension))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it holds the drawing, and not the numbers. */
    public boolean isImage() {
        return this == PNG || this == SVG || this == PDF;
    }
}
