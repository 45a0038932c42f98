package org.comodulo.cli;

import java.util.Locale;
import picocli.CommandLine.Option;

/** Whether to leave out the largest transients. */
final class TransientOptions {
    enum Choice {
        KEEP,
        DROP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--transients",
            paramLabel = "keep|drop",
            description =
                    "Whether to leave out the few largest transients, such as spikes and electrode pops, as bad spans.")
    private Choice choice = Choice.KEEP;

    boolean drops() {
        return choice == Choice.DROP;
    }
}
