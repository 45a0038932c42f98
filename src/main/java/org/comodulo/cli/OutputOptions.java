package org.comodulo.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.comodulo.io.OutputFile;
import org.comodulo.plot.FigureFiles;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a command's report goes. */
final class OutputOptions {
    private static final double FIGURE_WIDTH = 640;
    private static final double FIGURE_HEIGHT = 460;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also saves the result, in the format that the extension names.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Prints one JSON object in place of the table.")
    private boolean json;

    /** Refuses, before any work is done, an output that could not be written or that would replace the recording. */
    void check(@Nullable Path recording, String... extensions) {
        if (out == null) {
            return;
        }
        if (!List.of(extensions).contains(extension(out))) {
            throw new BadInputException("This command cannot write " + out + ". End the name in "
                    + Arrays.stream(extensions)
                            .map(extension -> "." + extension)
                            .collect(Collectors.joining(" or ")) + ".");
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("The folder " + folder + " does not exist. Create it, or give another --out.");
        }
        if (recording != null) {
            FigureFiles.refuseToReplace(recording, out);
        }
    }

    void refuseFile(String remedy) {
        if (out != null) {
            throw new BadInputException("There is nothing to write to " + out + ". " + remedy);
        }
    }

    Path required() {
        if (out == null) {
            throw new BadInputException("There is nowhere to write. Give --out FILE.");
        }
        return out;
    }

    void saveAndPrint(Report report, CommandLine line) {
        if (out != null) {
            save(report, out);
        }
        print(report, line);
    }

    void print(Report report, CommandLine line) {
        print(report, json, line);
    }

    static void print(Report report, boolean json, CommandLine line) {
        report.provenance().warnings().forEach(warning -> line.getErr().println("Warning: " + warning.message()));
        line.getOut().println(json ? report.json() : report.text().stripTrailing());
    }

    static void save(Report report, Path path) {
        switch (extension(path)) {
            case "json" ->
                OutputFile.write(path, stream -> stream.write((report.json() + "\n").getBytes(StandardCharsets.UTF_8)));
            case "csv" -> FigureFiles.writeCsv(path, report.table().get(), report.provenance());
            default ->
                FigureFiles.writePng(
                        path,
                        Objects.requireNonNull(report.figure()).get(),
                        FIGURE_WIDTH,
                        FIGURE_HEIGHT,
                        null,
                        report.provenance());
        }
    }

    private static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
