package org.comodulo.cli;

import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A channel and a stretch of time. */
final class SpanOptions {
    @Option(names = "--channel", paramLabel = "NAME|#N", description = "The channel, by name or by number from 1.")
    private String channel = "#1";

    @Option(names = "--from", paramLabel = "S", description = "The span's start, in seconds from the first sample.")
    private double fromS = 0;

    @Option(names = "--to", paramLabel = "S", description = "The span's end. Default: the end of the recording.")
    private @Nullable Double toS;

    Channel channel(Recording recording) {
        return recording.channel(channel);
    }

    /** The span, which must lie within a signal that ends at {@code endS}, give or take a sample. */
    Span span(double endS, double rateHz) {
        if (fromS < 0 || fromS >= endS || (toS != null && toS > endS + 1 / rateHz)) {
            throw new BadInputException("The span is not inside the recording, which runs from 0 to "
                    + Numbers.format(endS) + " s. Give --from and --to within that.");
        }
        return new Span(fromS, toS == null ? endS : toS);
    }

    void refuseIfGiven(String remedy) {
        if (!channel.equals("#1") || fromS != 0 || toS != null) {
            throw new BadInputException("--channel, --from and --to have no recording to act on. " + remedy);
        }
    }
}
