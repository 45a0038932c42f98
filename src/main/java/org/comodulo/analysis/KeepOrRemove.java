package org.comodulo.analysis;

import java.util.Locale;

/** What to do about an evoked response. */
public enum KeepOrRemove {
    KEEP,
    REMOVE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
