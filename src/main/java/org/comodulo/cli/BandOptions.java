package org.comodulo.cli;

import java.util.Objects;
import org.comodulo.dsp.Band;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One slow and one fast band. */
final class BandOptions {
    @Option(
            names = "--phase",
            required = true,
            paramLabel = "LO-HI",
            description = "The slow band in hertz, such as 6-10.")
    private @Nullable Band slow;

    @Option(
            names = "--amplitude",
            required = true,
            paramLabel = "LO-HI",
            description = "The fast band in hertz, such as 80-140.")
    private @Nullable Band fast;

    Band slow() {
        return Objects.requireNonNull(slow);
    }

    Band fast() {
        return Objects.requireNonNull(fast);
    }
}
