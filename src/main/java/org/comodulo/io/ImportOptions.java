package org.comodulo.io;

import java.nio.charset.Charset;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The choices that a file may leave open. Each is null until it is made; a format ignores those it has no use for.
 *
 * @param variable the array, structure, series, stream or sheet to read
 * @param unit the unit of the channels for which the file gives none
 * @param timeColumn the column, row or variable that holds the time stamps, or {@link #NO_TIME_COLUMN}
 * @param raw how a file with no header holds its samples
 * @param encoding the encoding of text that is not Unicode; Windows-1252 if none is given
 */
public record ImportOptions(
        @Nullable Double rateHz,
        @Nullable String variable,
        @Nullable Layout layout,
        @Nullable TimeScale timeScale,
        @Nullable String unit,
        @Nullable String timeColumn,
        @Nullable RawFormat raw,
        @Nullable Charset encoding) {
    /** The time column of a table in which every column is a signal. */
    public static final String NO_TIME_COLUMN = "none";

    public ImportOptions {
        if (rateHz != null && !(rateHz > 0 && Double.isFinite(rateHz))) {
            throw new BadInputException(
                    "A sampling rate of " + Numbers.format(rateHz) + " Hz is impossible. Give a positive number.");
        }
        if (unit != null && unit.isBlank()) {
            throw new BadInputException("The unit is blank. Give one such as uV, or leave it out.");
        }
    }

    /** The choices for a file whose text, if any, is Unicode or Windows-1252. */
    public ImportOptions(
            @Nullable Double rateHz,
            @Nullable String variable,
            @Nullable Layout layout,
            @Nullable TimeScale timeScale,
            @Nullable String unit,
            @Nullable String timeColumn,
            @Nullable RawFormat raw) {
        this(rateHz, variable, layout, timeScale, unit, timeColumn, raw, null);
    }

    /** No choice is made, so the file is read in the way that is detected. */
    public static ImportOptions withDefaults() {
        return new ImportOptions(null, null, null, null, null, null, null, null);
    }

    /** Supplies the sampling rate, or overrides the file's. */
    public ImportOptions withRateHz(double rateHz) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** Chooses what to read from a file that holds several signals. */
    public ImportOptions withVariable(String variable) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    public ImportOptions withLayout(Layout layout) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** Supplies the unit of the time stamps, or overrides the file's. */
    public ImportOptions withTimeScale(TimeScale timeScale) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** Names the unit where the file does not. No value is converted, and a unit that the file gives is kept. */
    public ImportOptions withUnit(String unit) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** Chooses the time stamps by their name or as {@code #N}, counted from 1. */
    public ImportOptions withTimeColumn(String timeColumn) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** Reads the file as raw binary, whatever it looks like. */
    public ImportOptions withRaw(RawFormat raw) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** Names the encoding of any text in the file and its sidecars that is not Unicode. */
    public ImportOptions withEncoding(Charset encoding) {
        return new ImportOptions(rateHz, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }

    /** The same choices, with the rate left to the file. */
    public ImportOptions withoutRate() {
        return new ImportOptions(null, variable, layout, timeScale, unit, timeColumn, raw, encoding);
    }
}
