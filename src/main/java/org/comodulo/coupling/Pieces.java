package org.comodulo.coupling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Span;
import org.comodulo.recording.Spans;

/** Cuts the usable time of a condition into pieces of one length. */
final class Pieces {
    /** A condition with fewer pieces has too little spread to test against. */
    static final int FEWEST = 3;

    /** Four pieces against four are the fewest whose permutations reach p ≤ 0.05. */
    static final int ENOUGH = 4;

    /** More pieces would be shorter, and so noisier and more like their neighbours. */
    private static final int WANTED = 8;

    private static final double COHERENCE_S = 1.5;
    private static final double SHRINK = 0.97;
    private static final double SLACK_S = 1e-9;

    private Pieces() {}

    /** The stretches of a condition that hold no gap, missing sample or bad span, and lie clear of the filters' edges beside those. */
    static List<Span> usable(Selection channel, Condition condition, double reachS, Work work) {
        List<Span> runs = new ArrayList<>();
        for (Span span : condition.spans()) {
            for (Selection part : Excerpts.covering(channel.withSpan(span))) {
                work.checkpoint();
                new CleanData(part, reachS).pieces(reachS).forEach(piece -> runs.add(piece.span()));
            }
        }
        return Spans.joined(runs);
    }

    /** The shortest piece in which a measure has a value for this phase band. */
    static double shortestS(Band slow, Measure measure) {
        return Math.max(CleanData.neededS(slow), measure == Measure.COHERENCE ? 1.01 * COHERENCE_S : 0);
    }

    /** The longest length that gives each condition eight pieces, but no less than {@code leastS}. */
    static double fittedS(List<Span> a, List<Span> b, double leastS) {
        return Math.max(rounded(leastS, RoundingMode.UP), longestS(a, b, WANTED));
    }

    /** The longest length, to three digits, that gives each condition this many pieces; 0 if one has no time. */
    static double longestS(List<Span> a, List<Span> b, int count) {
        double lengthS = rounded(Math.min(totalS(a), totalS(b)) / count, RoundingMode.DOWN);
        while (lengthS > 0 && Math.min(count(a, lengthS), count(b, lengthS)) < count) {
            lengthS = rounded(SHRINK * lengthS, RoundingMode.DOWN);
        }
        return lengthS;
    }

    private static double rounded(double seconds, RoundingMode direction) {
        return BigDecimal.valueOf(seconds)
                .round(new MathContext(10))
                .round(new MathContext(3, direction))
                .doubleValue();
    }

    static double totalS(List<Span> spans) {
        return spans.stream().mapToDouble(Span::durationS).sum();
    }

    static long count(List<Span> runs, double lengthS) {
        return runs.stream().mapToLong(run -> count(run, lengthS)).sum();
    }

    private static long count(Span run, double lengthS) {
        return (long) ((run.durationS() + SLACK_S) / lengthS);
    }

    /** The pieces in time order. They follow one another from the start of each stretch, whose remainder is left out. */
    static List<Span> cut(List<Span> runs, double lengthS) {
        return runs.stream()
                .flatMap(run -> LongStream.range(0, count(run, lengthS))
                        .mapToObj(i -> new Span(
                                run.fromS() + i * lengthS, Math.min(run.toS(), run.fromS() + (i + 1) * lengthS))))
                .toList();
    }
}
