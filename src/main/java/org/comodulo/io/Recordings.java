package org.comodulo.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.comodulo.io.edf.EdfReader;
import org.comodulo.io.matlab.MatReader;
import org.comodulo.io.numpy.NpyReader;
import org.comodulo.io.numpy.NpzReader;
import org.comodulo.io.support.Failures;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.text.TextReader;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;

/** Opens a recording in any known format. The first bytes decide the format, so a wrong extension does no harm. */
public final class Recordings {
    private static final int HEAD_BYTES = 512;

    /** Asked in this order; text has no signature and so comes last. */
    private static final List<RecordingReader> READERS =
            List.of(new EdfReader(), new NpyReader(), new NpzReader(), new MatReader(), new TextReader());

    private Recordings() {}

    /** Opens a file in its evident reading. See {@link #open(Path, ImportOptions)}. */
    public static Recording open(Path path) {
        return open(path, ImportOptions.withDefaults());
    }

    /**
     * Opens a file. The caller closes the recording.
     *
     * @throws MissingChoiceException if the file leaves open something that the options do not settle
     * @throws BadInputException if the file is missing, unreadable, damaged or of another format
     */
    public static Recording open(Path path, ImportOptions options) {
        String name = FileNames.name(path);
        try {
            byte[] head = head(path);
            for (RecordingReader reader : READERS) {
                if (reader.canOpen(head, name)) {
                    return reader.open(path, options);
                }
            }
            String formats = READERS.stream().map(RecordingReader::format).collect(Collectors.joining(", "));
            throw ForeignFormats.refusal(head, name, formats);
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    /** The extensions of the formats that can be opened, in lower case and without the dot. */
    public static List<String> extensions() {
        return READERS.stream()
                .flatMap(reader -> reader.extensions().stream())
                .distinct()
                .toList();
    }

    private static byte[] head(Path path) throws IOException {
        if (Files.notExists(path)) {
            throw new BadInputException("The file " + path + " does not exist. Check its name and its folder.");
        }
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder. Choose a recording inside it.");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(path + " is a pipe or a device. Save its data as a file and open that.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (head.length == 0) {
                throw new BadInputException(FileNames.name(path) + " is empty (0 bytes). Copy or export it again.");
            }
            return head;
        }
    }
}
