package org.comodulo.analysis.compare;

import java.util.Locale;

/** What the Compare tab takes as its two conditions. */
public enum CompareKind {
    TRIALS,
    SPANS,
    RECORDINGS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
