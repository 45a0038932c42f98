package org.comodulo.coupling;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gathers the warnings of many small analyses into one of each kind, with a count and the first place it arose. */
public final class AdviceTally {
    private final String things;
    private final Map<String, Advice> first = new LinkedHashMap<>();
    private final Map<String, String> firstPlace = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> decisive = new HashSet<>();
    private int analyses;

    /** {@code things} is what each analysis is of, in the plural. */
    public AdviceTally(String things) {
        this.things = things;
    }

    /** The warnings of an analysis that gave a finding are the ones quoted, and undermine the whole however few they are. */
    void add(List<Advice> advice, String place, boolean gaveFinding) {
        for (Advice each : advice) {
            if (gaveFinding
                    && each.doubt() != null
                    && decisive.add(each.warning().code())) {
                first.put(each.warning().code(), each);
                firstPlace.put(each.warning().code(), place);
            }
        }
        add(advice, place);
    }

    public void add(List<Advice> advice, String place) {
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

    /** Any other warning undermines the whole only if it arose in at least half of the analyses. */
    public List<Advice> summary() {
        return first.entrySet().stream()
                .map(entry -> {
                    String code = entry.getKey();
                    int count = Objects.requireNonNull(counts.get(code));
                    Advice advice = entry.getValue()
                            .after("In " + count + " of " + analyses + " " + things
                                    + (decisive.contains(code) ? ", such as " : ", first ") + firstPlace.get(code)
                                    + ": ");
                    // Short trials or windows are the user's design, and their test allows for the length.
                    return (decisive.contains(code) || 2 * count >= analyses) && !code.equals("few-cycles")
                            ? advice
                            : advice.raising(null);
                })
                .toList();
    }

    /** The same, but unchanged where there was only one analysis. */
    List<Advice> summaryOfSeveral() {
        return analyses == 1 ? List.copyOf(first.values()) : summary();
    }
}
