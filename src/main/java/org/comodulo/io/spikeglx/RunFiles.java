package org.comodulo.io.spikeglx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.comodulo.io.support.Companions;
import org.comodulo.io.support.FileNames;

/** Finds the streams of a run by their .meta files, which are named like {@code run_g0_t0.imec0.lf.meta}. */
final class RunFiles {
    private static final Pattern STREAM = Pattern.compile("(.*)\\.(imec\\d*\\.(?:ap|lf)|nidq|obx\\d*\\.obx)");

    private RunFiles() {}

    /** The run and the stream, as in {@code run_g0_t0/imec0.lf}, so that the stream alone can be given as the variable. */
    static String streamName(Path file) {
        return STREAM.matcher(FileNames.stem(FileNames.name(file))).replaceFirst("$1/$2");
    }

    private static String run(Path file) {
        return streamName(file).replaceFirst("/.*", "");
    }

    /** The streams in a folder and in its probes' folders, with the field potentials first. */
    static List<Path> below(Path folder) throws IOException {
        List<Path> found = new ArrayList<>(Companions.withExtension(folder, "meta"));
        try (Stream<Path> inside = Files.list(folder)) {
            for (Path probe : inside.filter(
                            path -> FileNames.name(path).matches(".*_imec\\d+") && Files.isDirectory(path))
                    .sorted()
                    .toList()) {
                found.addAll(Companions.withExtension(probe, "meta"));
            }
        }
        found.removeIf(file -> !streamName(file).contains("/"));
        found.sort(Comparator.comparingInt(
                file -> streamName(file).endsWith(".lf") ? 0 : streamName(file).endsWith(".ap") ? 1 : 2));
        return found;
    }

    /** One stream, and then the others of its run that lie beside it or in the probes' folders there. */
    static List<Path> ofRun(Path meta) throws IOException {
        return Stream.concat(
                        Stream.of(meta),
                        below(Companions.folderOf(meta)).stream()
                                .filter(other -> run(other).equals(run(meta))
                                        && !streamName(other).equals(streamName(meta))))
                .toList();
    }

    /** Whether a stream is an action-potential band that has its field potentials beside it, or the inputs beside a probe. */
    static boolean isSecondary(Path file) throws IOException {
        String name = streamName(file);
        return !name.endsWith(".lf")
                && ofRun(file).stream()
                        .skip(1)
                        .map(RunFiles::streamName)
                        .anyMatch(other -> name.endsWith(".ap")
                                ? other.equals(name.replaceFirst("ap$", "lf"))
                                : other.contains("/imec"));
    }
}
