package org.comodulo.cli;

import java.util.Objects;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.TrialSet;
import org.comodulo.recording.Recording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Trials to pool in place of the whole span. */
final class TrialOptions {
    static final String WHICH = "an annotation's label or, in an epoched file, all, odd, even or numbers such as 1-80";

    @Option(names = "--trials", paramLabel = "TRIALS", description = "Pools only these trials: " + WHICH + ".")
    private @Nullable String which;

    @Option(
            names = "--window",
            paramLabel = "FROM:TO",
            description =
                    "The seconds to take from each trial's onset. Default: the annotation's duration, or the epoch.")
    private @Nullable String window;

    /** The span, and the trials in it if any were chosen. */
    static String time(Selection selection) {
        TrialSet trials = selection.trials();
        return selection.span() + (trials == null ? "" : " (trials: " + trials.name() + ")");
    }

    Selection applyTo(Selection selection, Recording recording) {
        if (which == null && window == null) {
            return selection;
        }
        return selection.withTrials(TrialSet.parse(
                Objects.requireNonNullElse(which, "all"),
                TrialSet.parseWindow(Objects.requireNonNullElse(window, "")),
                recording.annotations(),
                selection.phase()));
    }
}
