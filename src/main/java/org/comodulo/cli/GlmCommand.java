package org.comodulo.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.glm.GlmFigures;
import org.comodulo.analysis.glm.SurfaceFigure;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.GlmComparison;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.GlmModel;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.SplineChoice;
import org.comodulo.coupling.Transients;
import org.comodulo.dsp.Work;
import org.comodulo.io.Table;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Provenance;
import org.comodulo.plot.scene.Camera;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "glm", description = "Fits Nadalin's gamma models and gives R_PAC and R_AAC with intervals and p.")
final class GlmCommand extends RecordingCommand {

    @Mixin
    private final BandOptions bands = new BandOptions();

    @Option(
            names = "--interval",
            paramLabel = "KIND",
            description =
                    "Which 95%% interval is given as ci: blocks, which allows for dependent samples, or independent, the paper's.")
    private GlmCoupling.IntervalKind interval = GlmCoupling.IntervalKind.BLOCKS;

    @Option(names = "--aic", description = "Uses the number of splines with the least AIC, in place of --splines.")
    private boolean byAic;

    @Option(
            names = "--condition",
            paramLabel = "LABEL|FROM-TO",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Given twice, compares two conditions: annotation labels, or spans in seconds.")
    private List<String> conditions = new ArrayList<>();

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions(GlmCoupling.defaultSettings());

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.check(file.inputs(), "csv", "json", "png");
        if (!conditions.isEmpty() && (conditions.size() != 2 || isGiven("--aic", "--at", "--from", "--to"))) {
            throw new BadInputException(
                    "A comparison takes --condition exactly twice, and no --at, --from, --to or --aic.");
        }
        Settings settings = analysis.settings();
        Work work = analysis.work(err());
        giveOut(
                output,
                analysis,
                recording -> conditions.isEmpty()
                        ? single(recording, settings, work)
                        : comparison(recording, settings, work));
    }

    private Report single(Recording recording, Settings given, Work work) {
        Selection selection = analysis.cleaned(analysis.selection(recording), bands.slow(), bands.fast(), work);
        Optional<SplineChoice> choice = byAic
                ? Optional.of(SplineChoice.of(selection, bands.slow(), bands.fast(), given, work))
                : Optional.empty();
        Settings settings = choice.map(found -> given.withSplines(found.best())).orElse(given);
        GlmCoupling glm = GlmCoupling.analyse(selection, bands.slow(), bands.fast(), settings, work);
        Map<String, Object> fields = Json.object(
                "rPac",
                statistic(glm, Measure.R_PAC),
                "rAac",
                statistic(glm, Measure.R_AAC),
                "gammaFit",
                Optional.ofNullable(glm.fitted())
                        .map(GlmCoupling.Fitted::envelope)
                        .map(fit -> Json.object(
                                "shape", fit.shape(), "scale", fit.scale(), "largestGap", fit.largestGap())));
        choice.ifPresent(found -> fields.put(
                "aic",
                Json.object("splines", Arrays.stream(found.splines()).boxed().toList(), "value", found.aic())));
        Provenance provenance = Provenance.of(glm.coupling()).with("interval", interval.toString());
        Table table = GlmFigures.table(glm, interval);
        String text = Labels.channels(selection) + ", " + selection.span() + ", phase " + bands.slow() + ", amplitude "
                + bands.fast() + ", " + settings.splines() + " splines, " + interval + " intervals\n\n"
                + TextTable.of(table);
        return new Report(
                        fields,
                        provenance,
                        text,
                        () -> table,
                        () -> SurfaceFigure.of(glm, Camera.USUAL, EnumSet.allOf(GlmModel.class)))
                .under(Headlines.of(glm, interval), settings);
    }

    private Map<String, Object> statistic(GlmCoupling glm, Measure measure) {
        Estimate estimate = glm.coupling().estimate(measure);
        return Json.object(
                "value",
                estimate.value(),
                "ci",
                Json.interval(glm.interval(measure, interval)),
                "p",
                estimate.p(),
                "z",
                estimate.z(),
                "ciBlocks",
                Json.interval(glm.interval(measure, GlmCoupling.IntervalKind.BLOCKS)),
                "ciIndependent",
                Json.interval(glm.interval(measure, GlmCoupling.IntervalKind.INDEPENDENT)));
    }

    private Report comparison(Recording recording, Settings settings, Work work) {
        List<Condition> both = conditions.stream()
                .map(text -> Condition.parse(text, recording))
                .toList();
        Selection channels = analysis.transients.applyTo(
                analysis.selection(recording),
                whole -> Transients.together(both.stream()
                        .flatMap(condition -> condition.spans().stream())
                        .map(span -> Transients.find(whole.withSpan(span), bands.slow(), bands.fast(), settings, work))
                        .toList()));
        GlmComparison found =
                GlmComparison.of(channels, both.get(0), both.get(1), bands.slow(), bands.fast(), settings, work);
        BiFunction<Estimate, Double, Map<String, Object>> overall = (estimate, differs) -> Json.object(
                "value",
                estimate.value(),
                "ci",
                Optional.empty(),
                "p",
                estimate.p(),
                "z",
                estimate.z(),
                "pDiffers",
                differs);
        Map<String, Object> fields = Json.object(
                "rPac",
                overall.apply(found.rPac(), found.pPacDiffers()),
                "rAac",
                overall.apply(found.rAac(), found.pAacDiffers()),
                "conditions",
                found.sides().stream()
                        .map(side -> Json.object(
                                "name",
                                side.condition().name(),
                                "analysedS",
                                side.analysedS(),
                                "rPac",
                                side.rPac(),
                                "rAac",
                                side.rAac()))
                        .toList());
        Table table = GlmFigures.table(found);
        return new Report(
                        fields,
                        new Provenance(found.describe(), found.run().warnings()),
                        TextTable.of(table),
                        () -> table,
                        () -> GlmFigures.profiles(found))
                .under(Headlines.of(found), settings);
    }
}
