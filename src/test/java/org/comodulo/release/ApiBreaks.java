package org.comodulo.release;

import java.util.ArrayList;
import java.util.List;

/** Compares a type with the signatures that were recorded for it. */
final class ApiBreaks {
    private ApiBreaks() {}

    /** Returns a sentence for each recorded signature that is gone, and for each new method that must be written. */
    static List<String> of(String typeName, List<String> recorded) {
        Class<?> type;
        try {
            type = Class.forName(typeName, false, ApiBreaks.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return List.of(typeName + " no longer exists.");
        }
        List<String> current = Signatures.of(type);
        List<String> breaks = new ArrayList<>();
        recorded.stream()
                .filter(signature -> !current.contains(signature))
                .forEach(signature -> breaks.add(typeName + " no longer has: " + signature));
        Signatures.toImplement(type).stream()
                .filter(signature -> !recorded.contains(signature))
                .forEach(signature -> breaks.add(typeName + " newly requires: " + signature));
        return breaks;
    }
}
