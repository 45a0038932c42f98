package org.comodulo.shape;

import java.util.Locale;

/** The way that a piece of evidence, or the summary, points. Only the summary can be {@link #NO_COUPLING}. */
public enum Lean {
    /** One sharp or asymmetric wave makes both the slow and the fast activity. */
    WAVEFORM("Waveform"),
    /** A slow rhythm modulates separate fast activity. */
    TWO_RHYTHMS("Two rhythms"),
    UNCLEAR("Unclear"),
    NO_COUPLING("No coupling");

    private final String label;

    Lean(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name on the command line and in exports. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
