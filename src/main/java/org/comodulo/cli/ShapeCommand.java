package org.comodulo.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.shape.ShapeFigures;
import org.comodulo.analysis.shape.ShapeTables;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Transients;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Labels;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.shape.Cycle;
import org.comodulo.shape.Cycles;
import org.comodulo.shape.Extremum;
import org.comodulo.shape.ShapeMeasure;
import org.comodulo.shape.ShapeSettings;
import org.comodulo.shape.WaveShape;
import org.comodulo.stats.Ratio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "shape", description = "Measures the sharpness and steepness of a slow wave, cycle by cycle.")
final class ShapeCommand extends RecordingCommand {
    private static final ShapeSettings DEFAULTS = ShapeSettings.withDefaults();

    @Option(
            names = "--band",
            required = true,
            paramLabel = "LO-HI",
            description = "The slow band in hertz, such as 13-30.")
    private @Nullable Band slow;

    @Option(
            names = "--amplitude",
            paramLabel = "LO-HI",
            description = "A fast band whose amplitude is set against sharpness.")
    private @Nullable Band fast;

    @Option(
            names = "--width",
            paramLabel = "MS",
            description = "How far to each side of an extremum sharpness is taken.")
    private double widthMs = DEFAULTS.widthMs();

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "Leaves out this share of cycles, those of least slow amplitude.")
    private double thresholdPercent = DEFAULTS.thresholdPercent();

    @Option(names = "--low-pass", paramLabel = "HZ", description = "The cut-off of the control.")
    private double lowPassHz = DEFAULTS.lowPassHz();

    @Option(names = "--compare", paramLabel = "FROM-TO", description = "A second span to measure, in seconds.")
    private @Nullable Span secondSpan;

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.check(file.inputs(), "csv", "json", "png");
        Settings settings = analysis.settings();
        ShapeSettings how = new ShapeSettings(widthMs, thresholdPercent, lowPassHz);
        giveOut(output, analysis, recording -> report(recording, settings, how));
    }

    private Report report(Recording recording, Settings settings, ShapeSettings how) {
        Work work = analysis.work(err());
        Band wave = Objects.requireNonNull(slow);
        if (analysis.transients.drops() && fast == null) {
            throw new BadInputException(
                    "Transients are found in the amplitude band. Give --amplitude, or leave --transients out.");
        }
        Selection selection = analysis.transients.applyTo(
                analysis.selection(recording),
                chosen -> Transients.together(Stream.concat(Stream.of(chosen.span()), Stream.ofNullable(secondSpan))
                        .map(span -> Transients.find(
                                chosen.withSpan(span), wave, Objects.requireNonNull(fast), settings, work))
                        .toList()));
        Function<Span, WaveShape> measure =
                span -> WaveShape.analyse(selection.withSpan(span), wave, fast, how, settings, work);
        WaveShape shape = measure.apply(selection.span());
        Optional<WaveShape> compared = Optional.ofNullable(secondSpan).map(measure);
        ShapeFigures figures = new ShapeFigures(shape, compared, false);
        Map<String, Object> fields = fields(shape);
        fields.put("compared", compared.map(ShapeCommand::fields));
        return new Report(
                fields,
                figures.provenance(),
                text(shape) + compared.map(second -> "\n" + text(second)).orElse(""),
                () -> ShapeTables.of(shape.raw().cycles()),
                () -> {
                    if (shape.raw().isEmpty()) {
                        throw new BadInputException("There is nothing to draw. "
                                + shape.run().warnings().get(0).message());
                    }
                    return figures.sharpness();
                });
    }

    private static Map<String, Object> fields(WaveShape shape) {
        Map<String, Object> fields = fields(shape.raw().cycles());
        fields.put(
                "lowPass",
                Optional.of(shape.lowPassed()).filter(view -> !view.isEmpty()).map(view -> fields(view.cycles())));
        return fields;
    }

    private static Map<String, Object> fields(Cycles cycles) {
        Map<String, Object> fields = Json.object("cyclesLeftOut", cycles.leftOut());
        for (Extremum kind : Extremum.values()) {
            fields.put(kind + "s", cycles.count(kind));
            fields.put(kind + "Sharpness", cycles.mean(kind, Cycle.Point::sharpness));
            fields.put(kind.flank() + "SteepnessPerMs", cycles.mean(kind, Cycle.Point::steepnessPerMs));
            fields.put(kind + "FastCorrelation", cycles.correlation(kind));
        }
        for (ShapeMeasure measure : ShapeMeasure.values()) {
            Ratio ratio = measure.of(cycles);
            fields.put(measure.toString(), ratio.value());
            fields.put(
                    measure + "Ci",
                    List.of(ratio.interval().lo(), ratio.interval().hi()));
            fields.put(measure + "Log", ratio.log());
        }
        return fields;
    }

    private static String text(WaveShape shape) {
        Map<String, Object> control = fields(shape.lowPassed().cycles());
        List<List<Object>> rows = new ArrayList<>();
        fields(shape.raw().cycles()).forEach((name, value) -> {
            if (shape.fast() != null || !name.endsWith("Correlation")) {
                rows.add(List.of(
                        name,
                        cell(value),
                        shape.lowPassed().isEmpty() ? "-" : cell(Objects.requireNonNull(control.get(name)))));
            }
        });
        Selection selection = shape.run().selection();
        return Labels.channels(selection) + ", " + selection.span() + ", " + shape.slow() + "\n\n"
                + TextTable.of(
                        List.of("", "raw", Numbers.format(shape.settings().lowPassHz()) + " Hz low-pass"), rows);
    }

    private static Object cell(Object value) {
        return value instanceof List<?> ends
                ? ends.stream()
                        .map(end -> (Double) end)
                        .filter(Double::isFinite)
                        .map(end -> Numbers.format(end, 4))
                        .collect(Collectors.joining(" to "))
                : value;
    }
}
