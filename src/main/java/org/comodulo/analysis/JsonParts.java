package org.comodulo.analysis;

import java.util.List;
import java.util.Optional;
import org.comodulo.stats.Interval;

/** The parts that several analyses have in their JSON. */
public final class JsonParts {
    /** A cell of a map that has no value, and why. */
    public record Masked(double phaseHz, double amplitudeHz, Optional<String> reason) {}

    private JsonParts() {}

    /** {@code [lo, hi]}, or null where there is no interval. */
    public static Optional<List<Double>> interval(Interval interval) {
        return Double.isNaN(interval.hi()) ? Optional.empty() : Optional.of(List.of(interval.lo(), interval.hi()));
    }
}
