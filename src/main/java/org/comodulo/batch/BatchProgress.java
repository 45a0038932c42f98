package org.comodulo.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.io.support.FileNames;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Site;
import org.comodulo.workspace.Fingerprint;

/**
 * The folder beside a batch's table that keeps each finished file's rows.
 *
 * @param job a fingerprint of everything that bears on the numbers, so that rows of other settings are never resumed
 */
record BatchProgress(Path folder, String job) {

    /** The extensions of the files that hold a header's samples. */
    private static final List<String> SAMPLE_FILES = List.of("eeg", "fdt", "dat", "lfp");

    /**
     * Where the rows of a file go, by its number. One that has changed gets another place. What is read from it counts
     * as well as its size and date, since samples, rates and marks may come from companions and sidecars.
     */
    Path rowsOf(int number, Path file, Recording read, String fingerprint) {
        String stem = FileNames.stem(FileNames.name(file));
        List<Object> state = List.of(
                job,
                Stream.concat(Stream.of(file), SAMPLE_FILES.stream().map(end -> file.resolveSibling(stem + "." + end)))
                        .map(each -> stamp(each.toFile()))
                        .toList(),
                fingerprint,
                read.channels().stream().map(Channel::name).toList(),
                Review.of(read).describe(),
                read.channels().stream()
                        .map(channel -> channel.site().equals(Site.NONE)
                                ? channel.type()
                                : List.of(channel.type(), channel.site()))
                        .toList(),
                read.warnings());
        return folder.resolve(
                number + "-" + Fingerprint.ofText(state.toString()).substring(0, 16) + ".rows");
    }

    /** A file's size and date, or those of the files in a folder. */
    private static String stamp(File file) {
        File[] inside = file.listFiles(File::isFile);
        return inside == null
                ? file.length() + "@" + file.lastModified()
                : Arrays.stream(inside)
                        .sorted()
                        .map(BatchProgress::stamp)
                        .toList()
                        .toString();
    }

    /** A failed file's rows are kept under another name, so that the next run tries it again. */
    Path failedRowsOf(int number) {
        return folder.resolve(number + "-failed.rows");
    }

    /** Removes only what a batch wrote. */
    void clear() throws IOException {
        try (Stream<Path> parts = Files.list(folder)) {
            parts.map(Path::toFile)
                    .filter(part -> part.getName().matches("\\d+-\\w+\\.rows"))
                    .forEach(File::delete);
        }
        folder.toFile().delete();
    }
}
