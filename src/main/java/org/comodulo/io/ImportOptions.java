package org.comodulo.io;

import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.jspecify.annotations.Nullable;

/** The choices that a file may leave open. Each is null until it is made; a format ignores those it has no use for. */
public record ImportOptions(
        @Nullable Double rateHz,
        @Nullable String variable,
        @Nullable Layout layout,
        @Nullable TimeScale timeScale) {
    public ImportOptions {
        if (rateHz != null && !(rateHz > 0 && Double.isFinite(rateHz))) {
            throw new BadInputException(
                    "A sampling rate of " + Numbers.format(rateHz) + " Hz is impossible. Give a positive number.");
        }
    }

    /** No choice made: the file is given its evident reading. */
    public static ImportOptions withDefaults() {
        return new ImportOptions(null, null, null, null);
    }

    /** Supplies the sampling rate, or overrides the file's. */
    public ImportOptions withRateHz(double rateHz) {
        return new ImportOptions(rateHz, variable, layout, timeScale);
    }

    /** Chooses the array to read from a file that holds several. */
    public ImportOptions withVariable(String variable) {
        return new ImportOptions(rateHz, variable, layout, timeScale);
    }

    public ImportOptions withLayout(Layout layout) {
        return new ImportOptions(rateHz, variable, layout, timeScale);
    }

    /** Supplies the unit of the time stamps, or overrides the file's. */
    public ImportOptions withTimeScale(TimeScale timeScale) {
        return new ImportOptions(rateHz, variable, layout, timeScale);
    }
}
