package org.comodulo.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.comodulo.analysis.TextTable;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Overwrites;
import org.comodulo.io.RecordingExport;
import org.comodulo.io.Recordings;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulation;
import org.comodulo.simulate.Simulator;
import org.comodulo.simulate.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description =
                "Simulates a recording and writes it to the .edf, .csv or .npy file given by --out. With no KIND it lists the simulators and their parameters.")
final class SimulateCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "KIND", description = "The simulator.")
    private @Nullable Simulator simulator;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            split = ",",
            description = "Changes parameters.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private Map<String, Double> changes = new LinkedHashMap<>();

    @Option(names = "--duration", paramLabel = "S", description = "Short for --set duration=S.")
    private @Nullable Double durationS;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random draw.")
    private long seed = 1;

    @Option(
            names = "--into",
            paramLabel = "FILE",
            description = "Simulates into a span of this recording's channel, in place of noise.")
    private @Nullable Path into;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The sampling rate of that recording, or else short for --set rate=HZ.")
    private @Nullable Double rateHz;

    @Option(names = "--variable", paramLabel = "NAME", description = "The variable to read from that recording.")
    private @Nullable String variable;

    @Mixin
    private final SpanOptions span = new SpanOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        if (simulator == null) {
            list();
            return;
        }
        Path out = output.required();
        ImportOptions options = ImportOptions.withDefaults();
        options = rateHz == null || into == null ? options : options.withRateHz(rateHz);
        options = variable == null ? options : options.withVariable(variable);
        output.checkRecording(new Overwrites().reading(into, options), "edf", "csv", "npy");
        Recipe recipe = new Recipe(simulator, changes, seed, null);
        recipe = durationS == null ? recipe : recipe.with("duration", durationS);
        if (into == null) {
            span.refuseIfGiven(
                    "They choose the part of a recording to simulate into: give --into FILE, or use --duration S.");
            write(rateHz == null ? recipe : recipe.with("rate", rateHz), out, UnaryOperator.identity());
            return;
        }
        try (Recording recording = Recordings.open(into, options)) {
            Channel channel = span.channel(Review.of(recording).applyTo(recording));
            write(
                    recipe.into(Selection.of(channel, span.span(recording, channel.endS(), channel.rateHz()))),
                    out,
                    own -> own.from(recording));
        }
    }

    private void write(Recipe recipe, Path out, UnaryOperator<Provenance> source) {
        Simulation made = recipe.run(Work.withDefaults());
        Provenance provenance = source.apply(new Provenance(recipe.describe(), List.of()).with("seed", seed));
        RecordingExport.write(out, made.recording(), provenance.lines());
        Selection selection = made.selection();
        Truth truth = made.truth();
        Map<String, Object> fields = Json.object(
                "kind",
                recipe.simulator().toString(),
                "seed",
                seed,
                "parameters",
                recipe.values(),
                "out",
                out.toString(),
                "rateHz",
                selection.phase().rateHz(),
                "durationS",
                made.recording().durationS(),
                "channels",
                made.recording().channels().stream().map(Channel::name).toList(),
                "phaseChannel",
                selection.phase().name(),
                "amplitudeChannel",
                selection.amplitude().name(),
                "phaseHz",
                List.of(made.slow().loHz(), made.slow().hiHz()),
                "amplitudeHz",
                List.of(made.fast().loHz(), made.fast().hiHz()),
                "truth",
                Json.object(
                        "kind",
                        truth.kind().toString(),
                        "slowHz",
                        truth.slowHz(),
                        "preferredPhaseDeg",
                        truth.preferredDeg(),
                        "text",
                        truth.text()));
        String text = "Wrote " + Numbers.format(made.recording().durationS()) + " s at "
                + Numbers.format(selection.phase().rateHz()) + " Hz to " + out + "\n" + truth.text() + "\nLook at "
                + made.slow() + " of " + selection.phase().name() + " and " + made.fast() + " of "
                + selection.amplitude().name() + ".\n\n" + parameters(recipe);
        output.print(Report.plain(fields, provenance, text), spec.commandLine());
    }

    private static String parameters(Recipe recipe) {
        return TextTable.of(
                List.of("parameter", "value", "range", "meaning"),
                recipe.parameters().stream()
                        .map(each -> List.of(each.name(), recipe.get(each.name()), each.range(), each.meaning()))
                        .toList());
    }

    private void list() {
        output.refuseFile("Say which simulator to run, such as " + Simulator.NADALIN_PAC
                + ". With no --out, this command lists them all.");
        List<Recipe> all = Arrays.stream(Simulator.values()).map(Recipe::of).toList();
        Map<String, Object> fields = Json.object(
                "simulators",
                all.stream()
                        .map(recipe -> Json.object(
                                "kind",
                                recipe.simulator().toString(),
                                "title",
                                recipe.simulator().title(),
                                "parameters",
                                recipe.parameters().stream()
                                        .map(each -> Json.object(
                                                "name",
                                                each.name(),
                                                "default",
                                                each.usual(),
                                                "min",
                                                each.min(),
                                                "max",
                                                each.max(),
                                                "meaning",
                                                each.meaning()))
                                        .toList()))
                        .toList());
        String text = all.stream()
                .map(recipe -> recipe.simulator() + ": " + recipe.simulator().title() + "\n"
                        + parameters(recipe).indent(2))
                .collect(Collectors.joining("\n"));
        output.print(Report.plain(fields, new Provenance(Map.of(), List.of()), text), spec.commandLine());
    }
}
