package org.comodulo.ui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.comodulo.coupling.Selection;
import org.comodulo.plot.Provenance;
import org.comodulo.plot.TraceGain;
import org.comodulo.recording.Recording;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulation;
import org.comodulo.simulate.Truth;
import org.jspecify.annotations.Nullable;

/**
 * The signal that is being looked at: a file as it was opened, or a simulation.
 *
 * @param gain the traces' gain as fitted to it
 * @param before what a simulation went into, with the choices that stood then
 */
public record Source(
        Recording recording,
        TraceGain gain,
        @Nullable Simulation simulation,
        @Nullable Choices before) {

    /** Reads a little of the recording, so it is made off the FX thread. */
    public static Source of(Recording recording) {
        return new Source(
                recording,
                TraceGain.fit(recording, Viewport.atStartOf(recording).page()),
                null,
                null);
    }

    public static Source of(Simulation simulation, @Nullable Choices before) {
        return new Source(simulation.recording(), of(simulation.recording()).gain(), simulation, before);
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

    /** Adds to a result's provenance where its signal came from. */
    public Provenance describe(Provenance own) {
        Map<String, Object> all =
                new LinkedHashMap<>(recipe().map(Recipe::describe).orElse(Map.of()));
        all.putAll(own.settings());
        return new Provenance(all, own.warnings())
                .from(before == null ? recording : before.source().recording());
    }
}
