package org.comodulo.analysis.compare;

import java.util.Map;
import org.comodulo.analysis.Syntax;
import org.comodulo.recording.Span;

/**
 * Where two conditions came from, in words.
 *
 * @param nameA what a sentence calls condition A
 * @param second the settings of a second recording; empty if there is none
 */
public record SpanSources(String nameA, String nameB, String fileA, String fileB, Map<String, Object> second) {
    /** A span to the hundredth of a second. */
    public static String brief(Span span) {
        return Syntax.exact(Math.rint(100 * span.fromS()) / 100) + "-" + Syntax.exact(Math.rint(100 * span.toS()) / 100)
                + " s";
    }
}
