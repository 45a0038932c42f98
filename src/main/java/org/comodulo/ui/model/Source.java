package org.comodulo.ui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.comodulo.analysis.Preparation;
import org.comodulo.analysis.traces.TraceGain;
import org.comodulo.coupling.Selection;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulation;
import org.comodulo.simulate.Truth;
import org.jspecify.annotations.Nullable;

/**
 * The signal that is being looked at: a file as it was opened, or a simulation.
 *
 * @param recorded as the file or the simulator gave it
 * @param recording the same as reviewed, which is what every view uses
 * @param gain the traces' gain as fitted to it
 * @param before what a simulation went into, with the choices that stood then
 */
public record Source(
        Recording recorded,
        Review review,
        Recording recording,
        TraceGain gain,
        @Nullable Simulation simulation,
        @Nullable Choices before) {

    /** Reads a little of the recording, so it is made off the FX thread. */
    public static Source of(Recording recorded) {
        return of(recorded, Review.of(recorded));
    }

    public static Source of(Recording recorded, Review review) {
        Recording recording = review.applyTo(recorded);
        return new Source(recorded, review, recording, fit(recording), null, null);
    }

    public static Source of(Simulation simulation, @Nullable Choices before) {
        Source plain = of(simulation.recording());
        return new Source(plain.recorded, plain.review, plain.recording, plain.gain, simulation, before);
    }

    private static TraceGain fit(Recording recording) {
        return TraceGain.fit(recording, Viewport.atStartOf(recording).page());
    }

    /** Under another review. It reads nothing, so a new montage has then to be {@link #refitted}. */
    public Source reviewed(Review next) {
        return new Source(recorded, next, next.applyTo(recorded), gain, simulation, before);
    }

    public Source refitted() {
        return new Source(recorded, review, recording, fit(recording), simulation, before);
    }

    public Optional<Recipe> recipe() {
        return Optional.ofNullable(simulation).map(Simulation::recipe);
    }

    /** What a result should show, if it was taken from the channels that carry this simulation's coupling. */
    public Optional<Truth> truthOf(Selection analysed) {
        return Optional.ofNullable(simulation)
                .filter(made -> made.selection().withSpan(analysed.span()).equals(analysed))
                .map(Simulation::truth);
    }

    /** What was done to the signal, for a methods paragraph. */
    public Preparation preparation() {
        return new Preparation(before == null ? review : before.source().review(), recipe(), Optional.empty());
    }

    /** Adds to a result's provenance where its signal came from. */
    public Provenance describe(Provenance own) {
        Map<String, Object> all =
                new LinkedHashMap<>(recipe().map(Recipe::describe).orElse(Map.of()));
        all.putAll((before == null ? review : before.source().review()).describe());
        all.putAll(own.settings());
        return new Provenance(all, own.warnings())
                .from(before == null ? recording : before.source().recording());
    }
}
