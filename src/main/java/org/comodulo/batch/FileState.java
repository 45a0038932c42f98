package org.comodulo.batch;

import java.io.File;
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

/** Tells whether a file has changed since something was computed from it. */
public final class FileState {
    /** The extensions of the files that hold a header's samples. */
    private static final List<String> SAMPLE_FILES = List.of("eeg", "fdt", "dat", "lfp");

    private FileState() {}

    /**
     * A digest of a job and a file. What is read from the file counts as well as its size and date, since samples, rates
     * and marks may come from companions and sidecars.
     */
    public static String digest(String job, Path file, Recording read, String fingerprint) {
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
        return Fingerprint.ofText(state.toString()).substring(0, 16);
    }

    /** A file's size and date, or those of the files in a folder. */
    private static String stamp(File file) {
        File[] inside = file.listFiles(File::isFile);
        return inside == null
                ? file.length() + "@" + file.lastModified()
                : Arrays.stream(inside).sorted().map(FileState::stamp).toList().toString();
    }
}
