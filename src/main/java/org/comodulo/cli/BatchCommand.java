package org.comodulo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.comodulogram.ComodulogramAnalysis;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.batch.Batch;
import org.comodulo.batch.BatchPlan;
import org.comodulo.batch.BatchTask;
import org.comodulo.batch.FileShare;
import org.comodulo.batch.OwnRecording;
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
final class BatchCommand implements Runnable, Declared {
    private static final String ANALYSIS = "--analysis";

    private record Json(String out, int files, int resumed, long rows, List<String> failed) {}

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
            names = ANALYSIS,
            paramLabel = "NAME",
            description =
                    "The analysis to run, such as shape, check, glm or timecourse. Its own options can then be given too, and --help lists them. Default: pac.")
    private @Nullable String analysis;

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
    private List<String> measures = new ArrayList<>();

    @Option(
            names = "--map",
            description = "Short for --analysis comodulogram: gives every cell of the workspace's map.")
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
    private final StateOptions state = new StateOptions();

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

    /** The options of the analysis that is named are known only once its name has been found. */
    @Override
    public void declare(CommandSpec command, List<String> arguments) {
        IntStream.range(0, arguments.size())
                .mapToObj(i -> arguments.get(i).equals(ANALYSIS) && i + 1 < arguments.size()
                        ? ANALYSIS + "=" + arguments.get(i + 1)
                        : arguments.get(i))
                .filter(argument -> argument.startsWith(ANALYSIS + "="))
                .findFirst()
                .flatMap(argument -> Analyses.find(argument.substring(ANALYSIS.length() + 1)))
                .ifPresent(named -> Declared.add(command, BatchTask.optionsOf(named)));
    }

    private Analysis<?> analysis() {
        Analysis<?> named = Analyses.named(analysis != null ? analysis : map ? "comodulogram" : "pac");
        if (map && !(named instanceof ComodulogramAnalysis)) {
            throw new BadInputException(
                    "--map runs the comodulogram, and --analysis names another analysis. Leave one of them out.");
        }
        return named;
    }

    @Override
    public void run() {
        Path table = table(out);
        FileShare share = FileShare.parse(shard);
        Analysis<?> chosen = analysis();
        Workspace saved = WorkspaceFile.read(workspace);
        BatchTask task =
                BatchTask.of(chosen, saved.inFront(), Declared.read(spec, BatchTask.optionsOf(chosen)), measures);
        List<Path> all = allFiles();
        Overwrites inputs = saved.inputs().reading(workspace).reading(list);
        all.forEach(file -> inputs.reading(
                file, saved.inFront().file().map(DataSource.OnDisk::options).orElse(ImportOptions.withDefaults())));
        force.check(inputs, table);
        BatchPlan plan = new BatchPlan(
                saved.inFront(),
                OwnRecording.of(saved),
                task,
                channels,
                fromS,
                toS,
                transients.drops(),
                state.choice());

        Batch.Outcome outcome = new Batch(plan, all, share)
                .run(table, threads.work(spec.commandLine().getErr()));
        OutputOptions.print(
                Printout.plain(
                        new Json(
                                table.toString(),
                                outcome.files(),
                                outcome.resumed(),
                                outcome.rows(),
                                outcome.failures()),
                        Provenance.NONE
                                .with("workspace", String.valueOf(workspace.getFileName()))
                                .with("shard", shard)
                                .with("analysis", chosen.id())
                                .warning(plan.warnings()),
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
