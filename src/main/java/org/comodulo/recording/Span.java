package org.comodulo.recording;

import java.util.Optional;

/** A stretch of time, in seconds from the recording's first sample. It includes its start and not its end. */
public record Span(double fromS, double toS) {
    public Span {
        if (!Double.isFinite(fromS) || !Double.isFinite(toS) || toS <= fromS) {
            throw new BadInputException("The span " + Numbers.format(fromS) + " to " + Numbers.format(toS)
                    + " s is empty. Give an end that is later than the start.");
        }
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
