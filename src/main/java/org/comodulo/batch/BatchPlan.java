package org.comodulo.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Transients;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.ImportWords;
import org.comodulo.io.Recordings;
import org.comodulo.io.Version;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Workspace;
import org.comodulo.workspace.WorkspaceFile;
import org.jspecify.annotations.Nullable;

/**
 * What a batch does to each file.
 *
 * @param channels as {@link Recording#channelsIn} reads them; null for all, or for the workspace's two if it has two
 * @param measures those of the workspace's bands; or with {@code map}, one comodulogram of each
 * @param toS null for each file's end
 * @param dropsTransients whether each channel's largest transients are left out as bad spans
 */
public record BatchPlan(
        Workspace workspace,
        OwnRecording own,
        @Nullable String channels,
        List<Measure> measures,
        boolean map,
        double fromS,
        @Nullable Double toS,
        boolean dropsTransients) {

    static final List<String> HEADER = List.of(
            "file_number",
            "status",
            "file",
            "channel",
            "amplitude_channel",
            "from_s",
            "to_s",
            "phase_lo_hz",
            "phase_hi_hz",
            "amplitude_lo_hz",
            "amplitude_hi_hz",
            "measure",
            "value",
            "z",
            "p",
            "p_corrected",
            "preferred_phase_deg",
            "notes");
    static final String FAILED = "failed";

    /** Everything that bears on the numbers, a line each. */
    List<String> describe() {
        return List.of(
                "Comodulo " + Version.number(),
                "bands: " + workspace.slow() + ", " + workspace.fast() + "; measures: " + measures
                        + (map ? "; map: " + WorkspaceFile.node(workspace.map()) : ""),
                "settings: " + WorkspaceFile.node(workspace.settings()),
                "channels: "
                        + (channels != null
                                ? channels
                                : isPair() ? workspace.phaseChannel() + " with " + workspace.amplitudeChannel() : "all")
                        + "; montage: " + workspace.review().montage() + "; from " + fromS + " to "
                        + Objects.toString(toS, "the end") + (dropsTransients ? "; transients: drop" : ""),
                "import: " + ImportWords.of(options()) + "; marks of the workspace's own recording: "
                        + workspace.review().describe());
    }

    private boolean isPair() {
        return channels == null && !workspace.phaseChannel().equals(workspace.amplitudeChannel());
    }

    private ImportOptions options() {
        return workspace.file().map(DataSource.OnDisk::options).orElse(ImportOptions.withDefaults());
    }

    /** A rate given for one file must not override that of another which states its own. */
    Recording open(Path file) {
        if (own.isAt(file)) {
            return Recordings.open(file, own.options()).adding(own.warnings());
        }
        ImportOptions given = options();
        Optional<Recording> stated = given.rateHz() == null
                ? Optional.empty()
                : Recordings.preview(file, given.withoutRate()).recording();
        return stated.orElseGet(() -> Recordings.open(file, given));
    }

    /** A file's rows, without its number and name. What cannot be analysed gives a row that says why. */
    List<List<Object>> rows(Path file, Recording recorded, String fingerprint, Work work) {
        try {
            boolean isOwn = workspace.data() instanceof DataSource.OnDisk saved
                    && (saved.fingerprint().equals(fingerprint) || own.isAt(file));
            Recording recording = (isOwn ? own.review() : reviewOfAnother(recorded)).applyTo(recorded);
            List<List<Channel>> pairs = isPair()
                    ? List.of(List.of(
                            recording.channel(workspace.phaseChannel()),
                            recording.channel(workspace.amplitudeChannel())))
                    : recording.channelsIn(channels == null ? "all" : channels).stream()
                            .map(channel -> List.of(channel, channel))
                            .toList();
            Work inner = pairs.size() < work.threads() ? work : work.withThreads(1);
            return work
                    .map(
                            pairs.size(),
                            i -> rows(
                                    recording, pairs.get(i).get(0), pairs.get(i).get(1), inner))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        } catch (BadInputException e) {
            return List.of(failure("", "", e));
        }
    }

    /** Another file keeps its own marks. It takes the workspace's montage, and its types for channels of the same names. */
    private Review reviewOfAnother(Recording recorded) {
        Review saved = workspace.review();
        return new Review(
                saved.montage(), recorded.badChannels(), recorded.annotations(), saved.types(), saved.timeZero());
    }

    private List<List<Object>> rows(Recording recording, Channel phase, Channel amplitude, Work work) {
        try {
            Selection whole = new Selection(
                    phase, amplitude, new Span(fromS, toS == null ? Math.min(phase.endS(), amplitude.endS()) : toS));
            Settings settings = workspace.settings().forSpanOf(amplitude);
            Optional<Transients> dropped = dropsTransients
                    ? Optional.of(
                            map
                                    ? Transients.find(whole, workspace.map(), settings, work)
                                    : Transients.find(whole, workspace.slow(), workspace.fast(), settings, work))
                    : Optional.empty();
            Selection selection = dropped.map(found -> found.leftOutOf(whole)).orElse(whole);
            List<List<Object>> rows = new ArrayList<>();
            if (map) {
                for (Measure measure : measures) {
                    Comodulogram found =
                            Comodulogram.compute(selection, workspace.map().withMeasure(measure), settings, work);
                    String notes = notes(recording, Provenance.of(found), dropped);
                    for (Comodulogram.Cell cell : found.cells()) {
                        if (cell.slow() != null && cell.fast() != null) {
                            rows.add(row(
                                    selection,
                                    cell.slow(),
                                    cell.fast(),
                                    measure,
                                    cell.estimate(),
                                    cell.pCorrected(),
                                    Double.NaN,
                                    notes));
                        }
                    }
                    if (found.peak().isEmpty()) {
                        throw new BadInputException("No cell can be computed. " + notes);
                    }
                }
            } else {
                Coupling found =
                        Coupling.analyse(selection, workspace.slow(), workspace.fast(), measures, settings, work);
                found.estimates()
                        .forEach((measure, estimate) -> rows.add(row(
                                selection,
                                found.slow(),
                                found.fast(),
                                measure,
                                estimate,
                                Double.NaN,
                                found.preferredPhaseDeg(),
                                notes(recording, Provenance.of(found), dropped))));
            }
            return rows;
        } catch (BadInputException e) {
            return List.of(failure(phase.name(), amplitude.name(), e));
        }
    }

    private static String notes(Recording recording, Provenance own, Optional<Transients> dropped) {
        return Stream.concat(dropped.map(Transients::dropped).stream(), own.from(recording).warnings().stream())
                .map(warning -> warning.code() + ": " + warning.message())
                .collect(Collectors.joining(" "));
    }

    private static List<Object> row(
            Selection selection,
            Band slow,
            Band fast,
            Measure measure,
            Estimate estimate,
            double pCorrected,
            double preferredDeg,
            String notes) {
        return List.of(
                "ok",
                selection.phase().name(),
                selection.amplitude().name(),
                selection.span().fromS(),
                selection.span().toS(),
                slow.loHz(),
                slow.hiHz(),
                fast.loHz(),
                fast.hiHz(),
                measure.toString(),
                estimate.value(),
                estimate.z(),
                estimate.p(),
                pCorrected,
                preferredDeg,
                notes);
    }

    static List<Object> failure(String phase, String amplitude, BadInputException cause) {
        List<Object> row = new ArrayList<>(List.of(FAILED, phase, amplitude));
        row.addAll(Collections.nCopies(HEADER.size() - 6, ""));
        row.add(cause.getMessage());
        return row;
    }
}
