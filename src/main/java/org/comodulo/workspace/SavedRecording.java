package org.comodulo.workspace;

import java.util.Map;
import java.util.Optional;
import org.comodulo.analysis.BandOptions;
import org.comodulo.analysis.Values;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;

/**
 * One recording of a workspace, with everything needed to get the same numbers from it again.
 *
 * @param entries the analyses' own values
 * @param views which tab and which of its views were in front, by name
 */
public record SavedRecording(
        DataSource data,
        Review review,
        String phaseChannel,
        String amplitudeChannel,
        Span span,
        Band slow,
        Band fast,
        Settings settings,
        MapSettings map,
        Values entries,
        Map<String, String> views) {

    /** The file that it depends on, directly or through a simulation. */
    public Optional<DataSource.OnDisk> file() {
        return fileOf(data);
    }

    /** The review of that file. */
    public Review reviewOfFile() {
        return reviewOf(data, review);
    }

    private static Review reviewOf(DataSource data, Review review) {
        return data instanceof DataSource.Simulated made && made.into() != null
                ? reviewOf(made.into().data(), made.into().review())
                : review;
    }

    /** The shared values together with the analyses' own. */
    public Values values() {
        return BandOptions.shared(slow, fast, settings, map).with(entries);
    }

    private static Optional<DataSource.OnDisk> fileOf(DataSource data) {
        if (data instanceof DataSource.Simulated simulated) {
            return Optional.ofNullable(simulated.into()).flatMap(into -> fileOf(into.data()));
        }
        return data instanceof DataSource.OnDisk file ? Optional.of(file) : Optional.empty();
    }
}
