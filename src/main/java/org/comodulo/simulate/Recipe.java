package org.comodulo.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.stats.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a simulation. The same recipe always gives the same samples.
 *
 * @param changed the parameters that do not have their usual value
 * @param background the channel and span to simulate into, or null for the model's own noise
 */
public record Recipe(
        Simulator simulator,
        Map<String, Double> changed,
        long seed,
        @Nullable Selection background) {

    /** A stream far from those of the surrogates, which may be drawn from the same seed. */
    private static final long STREAM = Long.MIN_VALUE / 3;

    public Recipe {
        changed = Map.copyOf(changed);
        if (background != null && !simulator.takesBackground()) {
            throw new BadInputException(simulator + " makes all of its own signal. Those that go into a recording are "
                    + Arrays.stream(Simulator.values())
                            .filter(Simulator::takesBackground)
                            .map(Simulator::toString)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        changed.forEach((name, value) -> parameter(simulator, background, name).check(value));
    }

    /** The usual parameters, and seed 1. */
    public static Recipe of(Simulator simulator) {
        return new Recipe(simulator, Map.of(), 1, null);
    }

    /** Sets a parameter, or refuses a name that is unknown or a value out of bounds. */
    public Recipe with(String name, double value) {
        Map<String, Double> next = new HashMap<>(changed);
        next.put(name, value);
        return new Recipe(simulator, next, seed, background);
    }

    public Recipe withSeed(long value) {
        return new Recipe(simulator, changed, value, background);
    }

    /** Uses the selection's phase channel, over its span, in place of noise. It then sets the length and the rate. */
    public Recipe into(Selection value) {
        return new Recipe(simulator, changed, seed, value);
    }

    public List<Parameter> parameters() {
        return parameters(simulator, background);
    }

    private static List<Parameter> parameters(Simulator simulator, @Nullable Selection background) {
        return simulator.model().parameters().stream()
                .filter(each -> background == null || !each.belongsToBackground())
                .toList();
    }

    /** Finds a parameter, or refuses with the list of names. */
    public Parameter parameter(String name) {
        return parameter(simulator, background, name);
    }

    private static Parameter parameter(Simulator simulator, @Nullable Selection background, String name) {
        List<Parameter> all = parameters(simulator, background);
        return all.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(simulator
                        + (background == null ? "" : ", simulated into a recording,") + " has no parameter \"" + name
                        + "\". It has " + all.stream().map(Parameter::name).collect(Collectors.joining(", ")) + "."));
    }

    public double get(String name) {
        return changed.getOrDefault(name, parameter(name).usual());
    }

    /** Every parameter's value, by name. */
    public Map<String, Object> values() {
        Map<String, Object> all = new LinkedHashMap<>();
        parameters().forEach(each -> all.put(each.name(), get(each.name())));
        return all;
    }

    /** Everything that was used, by the names that exports give them. */
    public Map<String, Object> describe() {
        Map<String, Object> used = new LinkedHashMap<>(Map.of("simulator", simulator.toString()));
        used.put("parameters", values());
        used.put("simulationSeed", seed);
        if (background != null) {
            used.put("intoChannel", background.phase().name());
            used.put(
                    "intoSpanS",
                    List.of(background.span().fromS(), background.span().toS()));
        }
        return used;
    }

    /** Makes the recording. Its first annotation says that it is simulated. */
    public Simulation run(Work work) {
        Model.Made made = simulator.model().make().apply(new Draw(this, Seeds.stream(seed, STREAM), work));
        List<Annotation> notes = new ArrayList<>(List.of(new Annotation(
                0,
                0,
                background == null
                        ? "Simulated by Comodulo"
                        : "Simulated into " + background.span() + " of a recording")));
        notes.addAll(made.notes());
        Recording recording =
                new Recording("simulated-" + simulator, "simulation", made.channels(), notes, List.of(), () -> {});
        Selection selection = new Selection(
                made.channels().get(made.phaseChannel()),
                made.channels().get(made.amplitudeChannel()),
                new Span(0, recording.durationS()));
        return new Simulation(this, recording, made.truth(), selection, made.slow(), made.fast(), made.map());
    }
}
