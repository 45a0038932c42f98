package org.comodulo.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Transform;
import org.comodulo.coupling.WindowMeasure;

/**
 * Something of which each subject has one value.
 *
 * @param name its key in exports
 * @param hasUnit whether its values are in the recording's unit, or in the square of that
 * @param read takes its transformed value from a channel
 */
public record Quantity(
        String name, String label, Kind kind, boolean hasUnit, Transform transform, ToDoubleFunction<Measured> read) {
    /** What it describes. */
    public enum Kind {
        COUPLING,
        SHAPE,
        POWER
    }

    public static final Quantity PHASE_POWER = kept("phase-power", "Phase-band power", Kind.POWER, Transform.LOG);
    static final Quantity AMPLITUDE_POWER = kept("amplitude-power", "Amplitude-band power", Kind.POWER, Transform.LOG);
    public static final String REGION = "region";

    private static Quantity kept(String name, String label, Kind kind, Transform transform) {
        return new Quantity(
                name,
                label,
                kind,
                kind == Kind.POWER || name.equals(Measure.MVL.toString()),
                transform,
                measured -> measured.values().getOrDefault(name, Double.NaN));
    }

    public static Quantity of(WindowMeasure measure) {
        return measure instanceof Measure coupling
                ? kept(
                        measure.toString(),
                        measure.label() + (measure.isSigned() ? " (absolute)" : ""),
                        Kind.COUPLING,
                        Transform.of(coupling))
                : kept(measure.toString(), measure.label(), Kind.SHAPE, Transform.LOG);
    }

    /** The mean of a rectangle's cells, of those that every subject has. */
    static Quantity of(Region region, IntPredicate shared) {
        Quantity measure = of(region.map().measure());
        int[] cells = region.cells().filter(shared).toArray();
        return new Quantity(
                REGION,
                measure.label + " at " + region,
                Kind.COUPLING,
                measure.hasUnit,
                measure.transform,
                measured -> mean(measured.cells(), Arrays.stream(cells)));
    }

    /** The mean power of the phase bands and of the amplitude bands that some cells of a map have. */
    static List<Quantity> powersOf(List<Integer> cells, int columns) {
        return List.of(
                PHASE_POWER.reading(measured -> mean(
                        measured.slowPower(),
                        cells.stream().mapToInt(cell -> cell / columns).distinct())),
                AMPLITUDE_POWER.reading(measured -> mean(
                        measured.fastPower(),
                        cells.stream().mapToInt(cell -> cell % columns).distinct())));
    }

    private Quantity reading(ToDoubleFunction<Measured> other) {
        return new Quantity(name, label, kind, hasUnit, transform, other);
    }

    private static double mean(double[] values, IntStream places) {
        return places.mapToDouble(place -> values[place]).average().orElse(Double.NaN);
    }
}
