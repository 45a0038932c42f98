package org.comodulo.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.check.EvidenceFigures;
import org.comodulo.analysis.shape.ShapeTables;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.shape.CheckHeadline;
import org.comodulo.shape.Evidence;
import org.comodulo.shape.Findings;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.Sign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Weighs the evidence on whether coupling comes from two rhythms or from one wave's shape.")
final class CheckCommand extends RecordingCommand {

    @Mixin
    private final BandOptions bands = new BandOptions();

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.check(file.inputs(), "csv", "json", "png");
        Settings settings = analysis.settings();
        giveOut(output, analysis, recording -> report(recording, settings));
    }

    private Report report(Recording recording, Settings settings) {
        Work work = analysis.work(err());
        RealityCheck check = RealityCheck.of(
                analysis.cleaned(analysis.selection(recording), bands.slow(), bands.fast(), work),
                bands.slow(),
                bands.fast(),
                settings,
                work);
        return new Report(
                        fields(check),
                        Provenance.of(check.findings().coupling()),
                        text(check),
                        () -> ShapeTables.of(check),
                        () -> EvidenceFigures.of(check, Sign.BURST_LOCKING).stream()
                                .findFirst()
                                .map(Supplier::get)
                                .orElseThrow(() -> new BadInputException("There is nothing to draw. "
                                        + check.evidence(Sign.BURST_LOCKING).text())))
                .under(CheckHeadline.of(check), settings);
    }

    private static Map<String, Object> fields(RealityCheck check) {
        Findings found = check.findings();
        return Json.object(
                "burstLocking",
                Json.object(
                        "value",
                        found.bursts().resultant(),
                        "p",
                        found.bursts().rayleighP(),
                        "cycles",
                        found.bursts().radians().length),
                "phasePhase",
                found.phaseLocking()
                        .map(locking -> Json.object(
                                "value",
                                locking.locking().observed(),
                                "z",
                                locking.locking().z(),
                                "p",
                                locking.locking().p(),
                                "rayleighP",
                                locking.atPreferred().rayleighP())),
                "bicoherence",
                found.bicoherence()
                        .map(all -> Json.object(
                                "forms",
                                        all.values().stream()
                                                .map(each -> Json.object(
                                                        "form",
                                                        each.form().toString(),
                                                        "value",
                                                        each.b(),
                                                        "score",
                                                        each.score(),
                                                        "scan",
                                                        all.scan(each.form())))
                                                .toList(),
                                "scanHz", all.scanHz())),
                "rhythmHz",
                found.rhythmHz(),
                "evidence",
                check.evidence().stream()
                        .map(each -> Json.object(
                                "name",
                                each.sign().toString(),
                                "value",
                                each.value(),
                                "points",
                                each.points().toString(),
                                "text",
                                each.text()))
                        .toList(),
                "summary",
                check.summary().toString(),
                "summaryText",
                check.sentence());
    }

    private static String text(RealityCheck check) {
        Selection selection = check.run().selection();
        Coupling coupling = check.findings().coupling();
        List<Evidence> signs = Sign.inOrderShown().stream().map(check::evidence).toList();
        return (Labels.channels(selection) + ", " + selection.span() + ", phase " + coupling.slow() + ", amplitude "
                                + coupling.fast() + "\n" + check.grounds())
                        .strip()
                + "\n\n"
                + TextTable.of(
                        List.of("sign", "number", "points", "role"),
                        signs.stream()
                                .map(each -> List.of(
                                        each.sign().question(),
                                        each.number(),
                                        each.points(),
                                        Sign.deciding().contains(each.sign()) ? "decides" : "context"))
                                .toList())
                + "\n" + signs.stream().map(Evidence::text).distinct().collect(Collectors.joining("\n"));
    }
}
