package org.comodulo.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.io.ErrorLog;
import org.comodulo.io.Version;
import org.comodulo.io.support.Decoder;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.replication.Paper;
import org.comodulo.simulate.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The top of the command line: it runs a subcommand, or hands over to the window. */
public final class Commands implements Runnable {
    /** The commands that come before the analyses in the help, and those that come after. */
    private static final List<Class<?>> FIRST = List.of(InfoCommand.class, ExportCommand.class);

    private static final List<Class<?>> LAST = List.of(
            ReportCommand.class,
            SimulateCommand.class,
            ReplicateCommand.class,
            WorkspaceCommand.class,
            BatchCommand.class,
            MergeCommand.class,
            StudyCommand.class,
            SamplesCommand.class);

    /** Opens the window, on a file if one is given, and returns when it is closed. */
    @FunctionalInterface
    public interface WindowOpener {
        void open(@Nullable Path file);
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Comodulo " + Version.number()};
        }
    }

    private final WindowOpener window;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A recording or a workspace to open in the window.")
    private @Nullable Path file;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Prints the stack trace of an error.")
    @SuppressWarnings("UnusedVariable") // Problems looks for it in the parsed command line.
    private boolean debug;

    private Commands(WindowOpener window) {
        this.window = window;
    }

    /** Runs the arguments and returns the exit code: 0 for success, 2 for bad input, 1 for an internal error. */
    public static int run(String[] args, PrintWriter out, PrintWriter err, WindowOpener window) {
        if (args.length > 1 || (args.length == 1 && !isPlainFile(args[0]))) {
            return parseAndRun(args, out, err, window);
        }
        // There is nothing to parse, and reading every command's options would hold up the window.
        try {
            window.open(args.length == 0 ? null : Path.of(args[0]));
            return 0;
        } catch (RuntimeException e) {
            return new Problems(err, ErrorLog.standard()).explain(e, null);
        }
    }

    /** Reading these from an annotation would make a proxy class, which slows every start. */
    private CommandSpec spec() {
        CommandSpec spec = CommandSpec.forAnnotatedObject(this)
                .name("comodulo")
                .scopeType(CommandLine.ScopeType.INHERIT)
                .versionProvider(new VersionLine())
                .mixinStandardHelpOptions(true);
        spec.usageMessage()
                .description(
                        "A workbench for cross-frequency coupling in LFP and ECoG. With no command it opens the window.",
                        "A research and teaching tool, not a medical device.")
                .showDefaultValues(true)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        return spec;
    }

    /** No command or option has a dot in its name. */
    private static boolean isPlainFile(String argument) {
        return argument.contains(".") && !argument.startsWith("-") && new File(argument).exists();
    }

    private static int parseAndRun(String[] args, PrintWriter out, PrintWriter err, WindowOpener window) {
        Problems problems = new Problems(err, ErrorLog.standard());
        // Both of these mostly load classes, so they run side by side.
        CompletableFuture<List<Object>> subcommands =
                CompletableFuture.supplyAsync(() -> subcommandsFor(args).toList());
        CommandLine line = new CommandLine(new Commands(window).spec());
        subcommands.join().forEach(command -> line.addSubcommand(withOptions(command, args)));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(
                        Paper.class,
                        converter(word -> Syntax.choice("PAPER", List.of(Paper.values()))
                                .parse()
                                .apply(List.of(word))))
                .registerConverter(Charset.class, converter(Decoder::named))
                .registerConverter(Span.class, converter(Span::parse))
                .registerConverter(Simulator.class, converter(Simulator::named))
                .setParameterExceptionHandler((problem, given) -> {
                    err.println("Error: " + problem.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
                    err.println(
                            "See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return Problems.BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> problems.explain(problem, parsed));

        try {
            int code = line.execute(args);
            if (!out.checkError()) {
                return code;
            }
            err.println(
                    "Error: the result could not be written to standard output. Its disk may be full, or its pipe closed.");
            return code == 0 ? Problems.BAD_INPUT : code;
        } catch (VirtualMachineError | LinkageError | AssertionError e) {
            return problems.explain(e, line.getParseResult());
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's options takes time, so only the one named is read. Help and suggestions need them all.
     * A command's class is called after it. */
    private static Stream<Object> subcommandsFor(String[] args) {
        String name = args.length == 0 ? "" : args[0];
        Optional<Object> named = Stream.concat(FIRST.stream(), LAST.stream())
                .filter(command ->
                        command.getSimpleName().toLowerCase(Locale.ROOT).equals(name + "command"))
                .findFirst()
                .<Object>map(command -> command)
                .or(() -> Analyses.find(name)
                        .filter(analysis -> analysis.id().equals(name))
                        .map(AnalysisCommand::new));
        return named.map(Stream::of)
                .orElseGet(() -> Stream.of(
                                FIRST,
                                Analyses.ALL.stream().map(AnalysisCommand::new).toList(),
                                LAST)
                        .flatMap(List::stream));
    }

    private static CommandLine withOptions(Object command, String[] args) {
        CommandLine line = new CommandLine(command);
        if (line.getCommand() instanceof Declared declared) {
            declared.declare(line.getCommandSpec(), List.of(args));
        }
        return line;
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (BadInputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file)) {
            throw new BadInputException("\"" + file
                    + "\" is neither a command nor a file. Check its spelling, or see --help for the commands.");
        }
        window.open(file);
    }
}
