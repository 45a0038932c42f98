package org.comodulo.workspace;

import java.util.Map;
import java.util.Optional;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.io.Overwrites;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;

/**
 * Everything needed to get the same numbers again.
 *
 * @param views the further choices of the window's tabs, by name
 */
public record Workspace(
        DataSource data,
        Review review,
        String phaseChannel,
        String amplitudeChannel,
        Span span,
        Band slow,
        Band fast,
        Settings settings,
        MapSettings map,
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

    /** Protects the files that it reads from being replaced. */
    public Overwrites inputs() {
        Overwrites inputs = new Overwrites();
        file().ifPresent(own -> inputs.reading(own.path(), own.options()));
        return inputs;
    }

    private static Optional<DataSource.OnDisk> fileOf(DataSource data) {
        if (data instanceof DataSource.Simulated simulated) {
            return Optional.ofNullable(simulated.into()).flatMap(into -> fileOf(into.data()));
        }
        return data instanceof DataSource.OnDisk file ? Optional.of(file) : Optional.empty();
    }
}
