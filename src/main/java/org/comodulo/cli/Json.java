package org.comodulo.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.io.JsonText;
import org.comodulo.stats.Interval;

/** Builds the objects that commands print as JSON. */
final class Json {
    private Json() {}

    /** An object from its keys and values in turn. An empty {@link Optional} is written as null. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** {@code [lo, hi]}, or null where there is no interval. */
    static Optional<List<Double>> interval(Interval interval) {
        return Double.isNaN(interval.hi()) ? Optional.empty() : Optional.of(List.of(interval.lo(), interval.hi()));
    }

    static String write(Map<String, Object> object) {
        return JsonText.of(object);
    }
}
