package org.comodulo.recording;

import java.util.Locale;

/** Where the time within a trial counts from. */
public enum TimeZero {
    /** The trial's first sample. */
    START,
    /** The zero of the time axis that the file gives the trial, which is usually its stimulus. */
    FILE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
