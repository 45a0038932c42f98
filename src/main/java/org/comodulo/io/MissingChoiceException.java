package org.comodulo.io;

import java.util.List;
import org.comodulo.recording.BadInputException;

/** A file that can be opened once the user has made a choice. The caller says how to make it. */
public final class MissingChoiceException extends BadInputException {
    /** What has to be chosen: each stands for one of the {@link ImportOptions}. */
    public enum Choice {
        RATE,
        VARIABLE,
        TIME_SCALE,
        TIME_COLUMN,
        RAW_FORMAT
    }

    private final Choice choice;
    private final List<String> candidates;

    public MissingChoiceException(Choice choice, String message, List<String> candidates) {
        super(message);
        this.choice = choice;
        this.candidates = List.copyOf(candidates);
    }

    public Choice choice() {
        return choice;
    }

    /** What the file offers: names of variables or columns, time units (s, ms, us), or rates in hertz, of which often none. */
    public List<String> candidates() {
        return candidates;
    }
}
