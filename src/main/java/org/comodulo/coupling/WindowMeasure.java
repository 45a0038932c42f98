package org.comodulo.coupling;

import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;

/**
 * Something that a time course can follow. Every {@link Measure} is one, and those share their filtering and their
 * surrogates within a window. Its {@code toString} is its name on the command line.
 */
public interface WindowMeasure {
    /** A short name for an axis or a table. */
    String label();

    /** Whether it can be negative. */
    default boolean isSigned() {
        return false;
    }

    /**
     * Its value in one window. One that has no test returns an estimate with no surrogates.
     *
     * @throws BadInputException if the window cannot be analysed, which leaves that window empty
     */
    Estimate inWindow(Selection window, Band slow, Band fast, Settings settings, Work work);
}
