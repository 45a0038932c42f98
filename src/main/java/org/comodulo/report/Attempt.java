package org.comodulo.report;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.comodulo.recording.BadInputException;

/** A result, or the reason that there is none. */
record Attempt<T>(Optional<T> result, String obstacle) {
    static <T> Attempt<T> of(Supplier<T> computation) {
        try {
            return new Attempt<>(Optional.of(computation.get()), "");
        } catch (BadInputException e) {
            return new Attempt<>(Optional.empty(), e.getMessage());
        }
    }

    /** The next step, which fails for the same reason if this one did. */
    <U> Attempt<U> then(Function<T, U> step) {
        return result.map(value -> Attempt.of(() -> step.apply(value)))
                .orElseGet(() -> new Attempt<>(Optional.empty(), obstacle));
    }
}
