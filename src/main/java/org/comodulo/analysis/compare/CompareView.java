package org.comodulo.analysis.compare;

import java.util.Locale;

/** What a comparison gives. */
public enum CompareView {
    CHANNELS,
    TRIALS,
    COMODULOGRAM,
    EVENT_RELATED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
