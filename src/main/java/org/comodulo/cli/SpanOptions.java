package org.comodulo.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.comodulo.recording.Annotation;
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

    @Option(
            names = "--at",
            paramLabel = "TEXT[#N]",
            description =
                    "Takes the span of the annotation with this text, or of the Nth such. --from and --to then count from its onset.")
    private @Nullable String at;

    Channel channel(Recording recording) {
        return recording.channel(channel);
    }

    /** The span, which must lie within a signal that ends at {@code endS}, give or take a sample. */
    Span span(Recording recording, double endS, double rateHz) {
        Optional<Annotation> note = Optional.ofNullable(at).map(text -> annotation(recording, text));
        double originS = note.map(Annotation::onsetS).orElse(0.0);
        double startS = fromS == 0 ? Math.max(0, originS) : originS + fromS;
        double stopS = toS != null
                ? originS + toS
                : note.map(found -> Math.min(endS, recording.spanOf(found).toS()))
                        .orElse(endS);
        if (startS < 0 || startS >= endS || stopS > endS + 1 / rateHz) {
            throw new BadInputException("The span is not inside the recording, which runs from 0 to "
                    + Numbers.format(endS) + " s. Give --from and --to within that"
                    + (note.isEmpty() ? "." : ", counted from the annotation at " + Numbers.format(originS) + " s."));
        }
        return new Span(startS, stopS);
    }

    private static Annotation annotation(Recording recording, String given) {
        Function<String, List<Annotation>> withText = text -> recording.annotations().stream()
                .filter(note -> note.text().strip().equalsIgnoreCase(text.strip()))
                .toList();
        boolean numbered = withText.apply(given).isEmpty() && given.matches("(?s).*#\\d{1,9}");
        String text = numbered ? given.substring(0, given.lastIndexOf('#')) : given;
        List<Annotation> found = withText.apply(text);
        if (found.isEmpty()) {
            throw new BadInputException(recording.name() + " has no annotation \"" + text
                    + "\". The info command lists those that it has.");
        }
        int number = numbered ? Integer.parseInt(given.substring(given.lastIndexOf('#') + 1)) : 1;
        if (number < 1 || number > found.size() || (!numbered && found.size() > 1)) {
            throw new BadInputException(recording.name() + " has " + found.size() + " of the annotation \"" + text
                    + "\". Say which, from \"" + text + "#1\" to \"" + text + "#" + found.size() + "\".");
        }
        return found.get(number - 1);
    }

    void refuseIfGiven(String remedy) {
        if (!channel.equals("#1") || fromS != 0 || toS != null || at != null) {
            throw new BadInputException("--channel, --at, --from and --to have no recording to act on. " + remedy);
        }
    }
}
