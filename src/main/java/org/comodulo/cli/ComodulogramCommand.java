package org.comodulo.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.comodulogram.MapFigure;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Tables;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.stats.Correction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "comodulogram", description = "Maps a measure over slow and fast bands, with corrected significance.")
final class ComodulogramCommand extends RecordingCommand {
    private static final int LISTED = 10;

    @Option(names = "--phase", paramLabel = "FIRST:LAST:STEP", description = "The slow bands' centres in hertz.")
    private Grid phase = MapOptions.USUAL.phase();

    @Option(names = "--amplitude", paramLabel = "FIRST:LAST:STEP", description = "The fast bands' centres in hertz.")
    private Grid amplitude = MapOptions.USUAL.amplitude();

    @Option(names = "--measure", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES}.")
    private Measure measure = MapOptions.USUAL.measure();

    @Mixin
    private final MapOptions cells = new MapOptions();

    @Option(names = "--blank", description = "In a figure, blanks the cells that are not significant.")
    private boolean blank;

    @Mixin
    private final TrialOptions trials = new TrialOptions();

    @Mixin
    private final EvokedOptions evoked = new EvokedOptions();

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.check(file.inputs(), "csv", "json", "png");
        Settings settings = evoked.applyTo(analysis.settings());
        MapSettings layout = cells.layout(phase, amplitude, measure);
        giveOut(output, analysis, recording -> report(recording, settings, layout));
    }

    private Report report(Recording recording, Settings settings, MapSettings layout) {
        Work work = analysis.work(err());
        Comodulogram map = Comodulogram.compute(
                analysis.cleaned(trials.applyTo(analysis.selection(recording), recording), layout, work),
                layout,
                settings,
                work);
        Map<String, Object> fields = Json.object(
                "phaseHz",
                phase.centresHz(),
                "amplitudeHz",
                amplitude.centresHz(),
                "value",
                map.matrix(cell -> cell.estimate().value()),
                "z",
                map.matrix(cell -> cell.estimate().z()),
                "p",
                map.matrix(cell -> cell.estimate().p()),
                "pCorrected",
                map.matrix(Comodulogram.Cell::pCorrected),
                "masked",
                masked(map));
        return new Report(
                        fields,
                        Provenance.of(map),
                        text(map),
                        () -> Tables.of(map),
                        () -> MapFigure.of(map, new MapFigure.Options(blank, Double.NaN, null)))
                .under(Headlines.of(map), settings);
    }

    private static List<Map<String, Object>> masked(Comodulogram map) {
        return map.cells().stream()
                .filter(Comodulogram.Cell::isMasked)
                .map(cell -> Json.object(
                        "phaseHz",
                        cell.phaseHz(),
                        "amplitudeHz",
                        cell.amplitudeHz(),
                        "reason",
                        Optional.ofNullable(cell.estimate().obstacle())))
                .toList();
    }

    private static String text(Comodulogram map) {
        Selection selection = map.run().selection();
        Settings settings = map.run().settings();
        List<Comodulogram.Cell> live = map.cells().stream()
                .filter(cell -> !cell.isMasked())
                .sorted(Comparator.comparingDouble(
                        cell -> -Math.abs(cell.estimate().value())))
                .toList();
        String test = settings.surrogates() == 0
                ? "not tested"
                : map.significantCount() + " significant at p <= " + Numbers.format(settings.level()) + " ("
                        + settings.surrogates() + " " + settings.surrogate() + " surrogates, correction "
                        + map.map().correction()
                        + (map.map().correction() == Correction.CLUSTER
                                ? ", which tests each cluster and not each cell)"
                                : ")");
        List<List<Double>> rows = live.stream()
                .limit(LISTED)
                .map(cell -> List.of(
                        cell.phaseHz(),
                        cell.amplitudeHz(),
                        cell.estimate().value(),
                        cell.estimate().z(),
                        cell.estimate().p(),
                        cell.pCorrected()))
                .toList();
        return Labels.channels(selection) + ", " + TrialOptions.time(selection) + ": "
                + map.cells().size() + " cells, " + (map.cells().size() - live.size()) + " masked, " + test + "\n"
                + (rows.isEmpty()
                        ? ""
                        : "\nThe strongest cells:\n"
                                + TextTable.of(
                                        List.of(
                                                "phase_hz",
                                                "amplitude_hz",
                                                map.map().measure().toString(),
                                                "z",
                                                "p",
                                                "p_corrected"),
                                        rows));
    }
}
