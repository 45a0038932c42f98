package org.comodulo.cli;

import java.util.Locale;
import org.comodulo.coupling.Settings;
import picocli.CommandLine.Option;

/** What to do about an evoked response, for the commands that take trials. */
final class EvokedOptions {
    enum Choice {
        KEEP,
        REMOVE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--evoked",
            paramLabel = "keep|remove",
            description = "Whether to leave out the times at which the trials share an evoked response.")
    private Choice choice = Choice.KEEP;

    Settings applyTo(Settings settings) {
        return settings.withEvokedRemoved(choice == Choice.REMOVE);
    }
}
