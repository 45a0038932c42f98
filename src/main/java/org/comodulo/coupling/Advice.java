package org.comodulo.coupling;

import org.comodulo.recording.Warning;
import org.jspecify.annotations.Nullable;

/** A warning about a result, with the change that mends it where there is one. */
public record Advice(Warning warning, @Nullable Remedy remedy) {
    public static Advice of(Warning warning) {
        return new Advice(warning, null);
    }

    static Advice of(String code, String message) {
        return of(new Warning(code, message));
    }

    static Advice of(String code, String message, @Nullable Remedy remedy) {
        return new Advice(new Warning(code, message), remedy);
    }
}
