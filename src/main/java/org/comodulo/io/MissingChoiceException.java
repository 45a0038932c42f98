package org.comodulo.io;

import java.util.List;
import org.comodulo.recording.BadInputException;

/** Thrown when a file can be opened only after the user has made a choice. The caller tells the user how to make it. */
public final class MissingChoiceException extends BadInputException {
    /** What has to be chosen. Each constant stands for one of the {@link ImportOptions}. */
    public enum Choice {
        /** The sampling rate, which {@link ImportOptions#withRateHz} gives. */
        RATE,
        /** The signal to read, which {@link ImportOptions#withVariable} gives. */
        VARIABLE,
        /** The unit of the time stamps, which {@link ImportOptions#withTimeScale} gives. */
        TIME_SCALE,
        /** The place of the time stamps, which {@link ImportOptions#withTimeColumn} gives. */
        TIME_COLUMN,
        /** The format of raw binary, which {@link ImportOptions#withRaw} gives. */
        RAW_FORMAT
    }

    private final Choice choice;
    private final List<String> candidates;

    /**
     * Creates an exception that asks for one choice.
     *
     * @param choice what has to be chosen
     * @param message what the file leaves open, written for the user
     * @param candidates the values that the file offers, if any
     */
    public MissingChoiceException(Choice choice, String message, List<String> candidates) {
        super(message);
        this.choice = choice;
        this.candidates = List.copyOf(candidates);
    }

    /** {@return what has to be chosen} */
    public Choice choice() {
        return choice;
    }

    /**
     * Lists what the file offers: names of variables or columns, time units (s, ms, us), or rates in hertz.
     *
     * @return the candidates, of which there are often none for a rate
     */
    public List<String> candidates() {
        return candidates;
    }
}
