package org.comodulo.coupling;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the warnings of many small analyses into one of each kind, with a count and the first place it arose. */
final class AdviceTally {
    private final String things;
    private final Map<String, Advice> first = new LinkedHashMap<>();
    private final Map<String, String> firstPlace = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private int analyses;

    /** {@code things} is what each analysis is of, in the plural. */
    AdviceTally(String things) {
        this.things = things;
    }

    void add(List<Advice> advice, String place) {
        analyses++;
        Set<String> seen = new HashSet<>();
        for (Advice each : advice) {
            String code = each.warning().code();
            if (seen.add(code)) {
                first.putIfAbsent(code, each);
                firstPlace.putIfAbsent(code, place);
                counts.merge(code, 1, Integer::sum);
            }
        }
    }

    List<Advice> summary() {
        return first.entrySet().stream()
                .map(entry -> Advice.of(
                        entry.getKey(),
                        "In " + counts.get(entry.getKey()) + " of " + analyses + " " + things + ", first "
                                + firstPlace.get(entry.getKey()) + ": "
                                + entry.getValue().warning().message(),
                        entry.getValue().remedy()))
                .toList();
    }
}
