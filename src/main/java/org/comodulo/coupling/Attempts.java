package org.comodulo.coupling;

import java.util.Optional;
import java.util.function.Supplier;
import org.comodulo.recording.BadInputException;

/** Runs one part of an analysis that the data may not allow, so that the other parts still stand. */
public final class Attempts {
    private Attempts() {}

    public static <T> Optional<T> ifPossible(Supplier<T> measurement) {
        try {
            return Optional.of(measurement.get());
        } catch (BadInputException impossible) {
            return Optional.empty();
        }
    }
}
