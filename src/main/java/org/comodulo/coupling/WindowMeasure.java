package org.comodulo.coupling;

import java.util.concurrent.CancellationException;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;

/**
 * Something that a time course can follow. Every {@link Measure} is one, and those share their filtering and their
 * surrogates within a window. Its {@code toString} is its name on the command line.
 */
public interface WindowMeasure {
    /** {@return a short name for an axis or a table} */
    String label();

    /** {@return whether it can be negative} The default is false. */
    default boolean isSigned() {
        return false;
    }

    /**
     * Computes the measure in one window.
     *
     * @param window the channels and the time of the window
     * @param slow the phase band
     * @param fast the amplitude band
     * @param settings how to filter and how to test
     * @param work the threads, the progress and the cancellation
     * @return its value; a measure that has no test gives an estimate with no surrogates
     * @throws BadInputException if the window cannot be analysed, which leaves that window empty
     * @throws CancellationException if the work is cancelled
     */
    Estimate inWindow(Selection window, Band slow, Band fast, Settings settings, Work work);
}
