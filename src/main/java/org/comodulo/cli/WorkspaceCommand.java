package org.comodulo.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Transients;
import org.comodulo.io.ExistingFile;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Fingerprint;
import org.comodulo.workspace.Workspace;
import org.comodulo.workspace.WorkspaceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "workspace",
        description = "Saves a recording's selection and settings as a workspace, for the window or for batch.")
final class WorkspaceCommand extends RecordingCommand {

    @Mixin
    private final BandOptions bands = new BandOptions();

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Option(names = "--measure", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES}.")
    private Measure measure = MapOptions.USUAL.measure();

    @Option(names = "--phase-grid", paramLabel = "GRID", description = "The comodulogram's slow centres.")
    private Grid phase = MapOptions.USUAL.phase();

    @Option(names = "--amplitude-grid", paramLabel = "GRID", description = "The comodulogram's fast centres.")
    private Grid amplitude = MapOptions.USUAL.amplitude();

    @Option(names = "--out", paramLabel = "FILE", description = "The .comodulo file.")
    private @Nullable Path out;

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public void run() {
        if (out == null || !WorkspaceFile.isNamed(out)) {
            throw new BadInputException("There is nowhere to save the workspace. Give --out a name that ends in ."
                    + WorkspaceFile.EXTENSION + ".");
        }
        force.check(file.inputs(), out, ExistingFile.WORKSPACE);
        try (Recording recorded = file.openAsRecorded()) {
            Review given = file.review(recorded);
            Stream.concat(recorded.warnings().stream(), file.warnings().stream())
                    .forEach(warning -> err().println("Warning: " + warning.message()));
            Selection selection = analysis.cleaned(
                    analysis.selection(given.applyTo(recorded)), bands.slow(), bands.fast(), analysis.work(err()));
            Review review = given.adding(
                    Transients.annotations(analysis.transients.all().spans()));
            WorkspaceFile.write(
                    out,
                    new Workspace(
                            new DataSource.OnDisk(file.file(), file.options(), Fingerprint.of(recorded)),
                            review,
                            selection.phase().name(),
                            selection.amplitude().name(),
                            selection.span(),
                            bands.slow(),
                            bands.fast(),
                            analysis.settings(),
                            MapSettings.of(phase, amplitude).withMeasure(measure),
                            Map.of()));
        }
        line().getOut().println("Saved " + out);
    }
}
