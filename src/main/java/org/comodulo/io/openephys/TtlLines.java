package org.comodulo.io.openephys;

import java.util.Map;
import java.util.TreeMap;
import org.comodulo.io.support.Draft;

/** Makes an annotation of each pulse on some TTL lines, from their edges in the order of time. */
final class TtlLines {
    private final Draft draft;
    private final String suffix;
    private final Map<Long, Double> risenS = new TreeMap<>();

    /** The suffix follows the line's number in each annotation. */
    TtlLines(Draft draft, String suffix) {
        this.draft = draft;
        this.suffix = suffix;
    }

    void edge(long line, boolean rising, double timeS) {
        Double sinceS = rising ? risenS.put(line, timeS) : risenS.remove(line);
        if (sinceS != null) {
            draft.annotate(sinceS, rising ? 0 : timeS - sinceS, "TTL " + line + suffix);
        }
    }

    /** A pulse that never falls is an instant. */
    void finish() {
        risenS.forEach((line, sinceS) -> draft.annotate(sinceS, 0, "TTL " + line + suffix));
    }
}
