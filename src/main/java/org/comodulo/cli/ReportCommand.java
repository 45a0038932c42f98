package org.comodulo.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.Transients;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.plot.export.Article;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.report.ReportFiles;
import org.comodulo.report.StudyReport;
import org.comodulo.shape.ShapeSettings;
import org.comodulo.stats.Correction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description =
                "Writes every analysis of one selection, with a methods paragraph, to the .html or .pdf file given by --out.")
final class ReportCommand extends RecordingCommand {

    @Option(
            names = "--phase",
            paramLabel = "LO-HI",
            description = "The slow band in hertz. Default: that of the map's strongest cell.")
    private @Nullable Band slow;

    @Option(
            names = "--amplitude",
            paramLabel = "LO-HI",
            description = "The fast band in hertz. Default: that of the map's strongest cell.")
    private @Nullable Band fast;

    @Option(names = "--phase-grid", paramLabel = "FIRST:LAST:STEP", description = "The map's slow centres in hertz.")
    private Grid phaseGrid = MapOptions.USUAL.phase();

    @Option(
            names = "--amplitude-grid",
            paramLabel = "FIRST:LAST:STEP",
            description = "The map's fast centres in hertz.")
    private Grid amplitudeGrid = MapOptions.USUAL.amplitude();

    @Option(names = "--measure", paramLabel = "NAME", description = "The map's measure: ${COMPLETION-CANDIDATES}.")
    private Measure measure = MapOptions.USUAL.measure();

    @Option(
            names = "--rank",
            paramLabel = "LIST",
            description = "Ranks these channels over the span: all, or a list such as C3,#10-#20.")
    private @Nullable String rank;

    @Option(
            names = "--baseline",
            paramLabel = "FROM-TO",
            description = "Ranks the channels by their change from this span, in seconds.")
    private @Nullable Span baseline;

    @Mixin
    private final MapOptions cells = new MapOptions();

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        Path out = output.required();
        output.check(file.inputs(), "html", "pdf");
        Settings settings = analysis.settings();
        MapSettings map = cells.layout(phaseGrid, amplitudeGrid, measure);
        try (Recording recording = file.open()) {
            Work work = analysis.work(err());
            Selection selection = analysis.transients.applyTo(
                    analysis.selection(recording), chosen -> transients(chosen, map, settings, work));
            Article report = StudyReport.of(
                    new StudyReport.Request(
                            recording,
                            selection,
                            slow,
                            fast,
                            map,
                            settings,
                            file.provenance(recording, analysis.transients.note(new Provenance(Map.of(), List.of()))),
                            modelSettings(settings),
                            GlmCoupling.IntervalKind.BLOCKS,
                            ShapeSettings.withDefaults(),
                            ranked(recording, settings)),
                    work);
            ReportFiles.write(report, out);
            output.print(Report.plain(Json.object("out", out.toString()), report.provenance(), "Wrote " + out), line());
        }
    }

    /** Those of the map, and of the two bands if they were given. */
    private Transients transients(Selection selection, MapSettings map, Settings settings, Work work) {
        Transients ofMap = Transients.find(selection, map, settings, work);
        return slow == null || fast == null
                ? ofMap
                : Transients.together(List.of(ofMap, Transients.find(selection, slow, fast, settings, work)));
    }

    /** The windows slide over the span and the baseline together, and are fitted to the span. */
    private StudyReport.@Nullable Ranked ranked(Recording recording, Settings settings) {
        if (rank == null && baseline == null) {
            return null;
        }
        Span span = analysis.selection(recording).span();
        Span range = baseline == null
                ? span
                : new Span(
                        Math.min(span.fromS(), baseline.fromS()),
                        Math.min(recording.durationS(), Math.max(span.toS(), baseline.toS())));
        List<Selection> channels = recording.channelsIn(rank == null ? "all" : rank).stream()
                .map(channel -> analysis.transients.all().leftOutOf(Selection.of(channel, range)))
                .toList();
        return new StudyReport.Ranked(
                (slowBand, fastBand) -> new TimeCourse.Request(
                        channels,
                        slowBand,
                        fastBand,
                        List.of(measure),
                        Windows.fitting(span, slowBand),
                        settings.valuesOnly(),
                        Correction.NONE,
                        false),
                baseline);
    }

    /** The test that the glm command makes with the same options. */
    private Settings modelSettings(Settings settings) {
        return isGiven("--surrogates")
                ? settings
                : settings.withSurrogates(GlmCoupling.defaultSettings().surrogates());
    }
}
