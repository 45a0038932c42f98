package org.comodulo.recording;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of time, in seconds from the recording's first sample. It includes its start and not its end. */
public record Span(double fromS, double toS) {
    private static final Pattern TEXT = Pattern.compile("\\s*(\\d*\\.?\\d+)\\s*[-–]\\s*(\\d*\\.?\\d+)\\s*s?\\s*");

    public Span {
        if (!Double.isFinite(fromS) || !Double.isFinite(toS) || toS <= fromS) {
            throw new BadInputException("The span " + Numbers.format(fromS) + " to " + Numbers.format(toS)
                    + " s is empty. Give an end that is later than the start.");
        }
    }

    /** Whether text is written as {@link #parse} reads it. */
    public static boolean isWritten(String text) {
        return TEXT.matcher(text).matches();
    }

    /** Reads a span written as {@code 40-60}. */
    public static Span parse(String text) {
        Matcher matcher = TEXT.matcher(text);
        if (!matcher.matches()) {
            throw new BadInputException("\"" + text + "\" is not a span. Write its ends in seconds, such as 40-60.");
        }
        return new Span(Double.parseDouble(matcher.group(1)), Double.parseDouble(matcher.group(2)));
    }

    public double durationS() {
        return toS - fromS;
    }

    /** The time that both spans cover, if any. */
    public Optional<Span> overlap(Span other) {
        double from = Math.max(fromS, other.fromS);
        double to = Math.min(toS, other.toS);
        return to > from ? Optional.of(new Span(from, to)) : Optional.empty();
    }

    /** This span with a margin added at each end. */
    public Span widened(double marginS) {
        return new Span(fromS - marginS, toS + marginS);
    }

    @Override
    public String toString() {
        return Numbers.format(fromS) + "-" + Numbers.format(toS) + " s";
    }
}
