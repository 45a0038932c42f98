package org.comodulo.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.pac.PhaseFigure;
import org.comodulo.analysis.pac.PreferredPhase;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.PhaseProfile;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Tables;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "pac", description = "Measures and tests the coupling between one slow and one fast band.")
final class PacCommand extends RecordingCommand {

    @Mixin
    private final BandOptions bands = new BandOptions();

    @Option(
            names = "--measure",
            split = ",",
            paramLabel = "NAME",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all but r-pac and r-aac.")
    private List<Measure> measures = new ArrayList<>(Measure.CLASSIC);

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
        giveOut(output, analysis, recording -> report(recording, settings));
    }

    private Report report(Recording recording, Settings settings) {
        Work work = analysis.work(err());
        Coupling coupling = Coupling.analyse(
                analysis.cleaned(
                        trials.applyTo(analysis.selection(recording), recording), bands.slow(), bands.fast(), work),
                bands.slow(),
                bands.fast(),
                measures,
                settings,
                work);
        Map<String, Object> byName = new LinkedHashMap<>();
        coupling.estimates()
                .forEach((measure, estimate) -> byName.put(
                        measure.toString(),
                        Json.object("value", estimate.value(), "z", estimate.z(), "p", estimate.p())));
        Optional<PhaseProfile> profile = Optional.ofNullable(coupling.profile());
        Map<String, Object> fields = Json.object(
                "measures",
                byName,
                "preferredPhaseDeg",
                coupling.preferredPhaseDeg(),
                "preferredPhaseReliable",
                profile.map(found -> !found.hasTwoModes()),
                "amplitudeByPhase",
                profile.map(PhaseProfile::meanAmplitude));
        return new Report(
                        fields,
                        Provenance.of(coupling),
                        text(coupling),
                        () -> Tables.of(coupling),
                        () -> figure(coupling))
                .under(Headlines.of(coupling), settings);
    }

    private static String text(Coupling coupling) {
        Selection selection = coupling.run().selection();
        return Labels.channels(selection) + ", " + TrialOptions.time(selection) + ", phase " + coupling.slow()
                + ", amplitude " + coupling.fast() + "\n\n" + TextTable.of(Tables.of(coupling));
    }

    private static Figure figure(Coupling coupling) {
        PhaseProfile profile = coupling.profile();
        if (profile == null) {
            throw new BadInputException("There is nothing to draw. "
                    + coupling.run().warnings().get(0).message());
        }
        return PhaseFigure.of(PreferredPhase.of(coupling));
    }
}
