package org.comodulo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.batch.Batch;
import org.comodulo.batch.BatchPlan;
import org.comodulo.batch.OwnRecording;
import org.comodulo.coupling.Measure;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Overwrites;
import org.comodulo.io.support.FileNames;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Workspace;
import org.comodulo.workspace.WorkspaceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "batch",
        description = "Applies a workspace's settings to many files and channels, and writes one table.")
final class BatchCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "WORKSPACE", description = "A workspace file.")
    private Path workspace;

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description = "The recordings.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--files-from",
            paramLabel = "LIST",
            description = "A text file with more recordings, one to a line.")
    private @Nullable Path list;

    @Option(
            names = "--channels",
            paramLabel = "all|LIST",
            description = "Default: all, or the workspace's two if it has two.")
    private @Nullable String channels;

    @Option(
            names = "--measure",
            split = ",",
            paramLabel = "NAME",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Default: the workspace's.")
    private List<Measure> measures = new ArrayList<>();

    @Option(
            names = "--map",
            description = "Gives every cell of the workspace's comodulogram, in place of its two bands.")
    private boolean map;

    @Option(names = "--from", paramLabel = "S", description = "The span's start in every file.")
    private double fromS = 0;

    @Option(names = "--to", paramLabel = "S", description = "The span's end. Default: each file's end.")
    private @Nullable Double toS;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Takes only the Ith of N parts of the files; see the merge command.")
    private String shard = "1/1";

    @Mixin
    private final ThreadOptions threads = new ThreadOptions();

    @Mixin
    private final TransientOptions transients = new TransientOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "The .csv table.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Prints the outcome as one JSON object.")
    private boolean json;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public void run() {
        Path table = table(out);
        if (!shard.matches("\\d{1,9}/\\d{1,9}")) {
            throw new BadInputException("\"" + shard + "\" is not a shard. Write one such as 2/8.");
        }
        Workspace saved = WorkspaceFile.read(workspace);
        List<Path> all = allFiles();
        Overwrites inputs = saved.inputs().reading(workspace).reading(list);
        all.forEach(file -> inputs.reading(
                file, saved.file().map(DataSource.OnDisk::options).orElse(ImportOptions.withDefaults())));
        force.check(inputs, table);
        BatchPlan plan = new BatchPlan(
                saved,
                OwnRecording.of(saved),
                channels,
                measures.isEmpty()
                        ? List.of(saved.map().measure())
                        : measures.stream().distinct().toList(),
                map,
                fromS,
                toS,
                transients.drops());
        String[] part = shard.split("/", 2);
        Batch.Outcome outcome = new Batch(plan, all, Integer.parseInt(part[0]), Integer.parseInt(part[1]))
                .run(table, threads.work(spec.commandLine().getErr()));
        OutputOptions.print(
                Report.plain(
                        Json.object(
                                "out",
                                table.toString(),
                                "files",
                                outcome.files(),
                                "resumed",
                                outcome.resumed(),
                                "rows",
                                outcome.rows(),
                                "failed",
                                outcome.failures()),
                        new Provenance(
                                Json.object("workspace", String.valueOf(workspace.getFileName()), "shard", shard),
                                plan.own().warnings()),
                        "Wrote " + outcome.rows() + " rows for " + outcome.files() + " files to " + table
                                + (outcome.resumed() > 0 ? "; " + outcome.resumed() + " were done before." : ".")),
                json,
                spec.commandLine());
        if (!outcome.failures().isEmpty()) {
            throw new BadInputException(outcome.failures().size() + " of " + outcome.files()
                    + " files failed, wholly or in some channel. The same command tries only those again.\n"
                    + String.join("\n", outcome.failures()));
        }
    }

    static Path table(@Nullable Path out) {
        if (out == null
                || !FileNames.extension(out).equals("csv")
                || !Files.isDirectory(out.toAbsolutePath().resolveSibling("."))) {
            throw new BadInputException(
                    "There is nowhere to write the table. Give --out a name that ends in .csv, in a folder that exists.");
        }
        return out;
    }

    private List<Path> allFiles() {
        if (list == null) {
            return files;
        }

        try {
            return Stream.concat(
                            files.stream(),
                            Files.readAllLines(list).stream()
                                    .map(line -> line.replace("\uFEFF", "").strip())
                                    .filter(line -> !line.isEmpty())
                                    .map(Path::of))
                    .toList();
        } catch (IOException | InvalidPathException e) {
            throw new BadInputException(
                    "The list " + list + " cannot be read. Give a UTF-8 text file with one path to a line.", e);
        }
    }
}
