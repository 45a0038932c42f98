package org.comodulo.coupling;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Span;

/** Sliding windows: their length, and the step from one's start to the next. */
public record Windows(double windowS, double stepS) {
    private static final double USUAL_WINDOW_S = 20;
    private static final int MAX_WINDOWS = 100_000;

    public Windows {
        if (!(windowS > 0 && stepS > 0) || Double.isInfinite(windowS + stepS)) {
            throw new BadInputException("The window and its step must both be above 0 s, not " + Numbers.format(windowS)
                    + " and " + Numbers.format(stepS) + ".");
        }
    }

    /** Windows that overlap by half. */
    public static Windows of(double windowS) {
        return new Windows(windowS, windowS / 2);
    }

    /**
     * The paper's 20 s, or a fifth of a shorter span. If the span allows, a window has ten slow cycles, and three more for
     * what the filters drop at a recording's end. The step is half a window, in whole seconds.
     */
    public static Windows fitting(Span span, Band slow) {
        double fifthS = Math.min(USUAL_WINDOW_S, Math.floor(span.durationS() / 5 + 1e-9));
        double windowS = Math.min(
                span.durationS(), Math.max(fifthS, Math.ceil((SignalChecks.FEW_CYCLES + 3) / slow.centreHz())));
        return new Windows(windowS, windowS < 2 ? windowS / 2 : Math.floor(windowS / 2));
    }

    public static double[] centresS(List<Span> windows) {
        return windows.stream()
                .mapToDouble(window -> (window.fromS() + window.toS()) / 2)
                .toArray();
    }

    /** The index of the window whose centre is nearest a time. */
    public static int nearest(List<Span> windows, double timeS) {
        double[] centresS = centresS(windows);
        return IntStream.range(0, centresS.length)
                .boxed()
                .min(Comparator.comparingDouble(w -> Math.abs(centresS[w] - timeS)))
                .orElseThrow();
    }

    /**
     * The whole windows in a span.
     *
     * @throws BadInputException if there is none, or there are too many
     */
    public List<Span> over(Span span) {
        // A length worked out from a fitted sampling rate may miss a round number by a hair.
        double count = Math.floor((span.durationS() - windowS + 1e-4) / stepS) + 1;
        if (count < 1) {
            throw new BadInputException("The window of " + Numbers.format(windowS) + " s is longer than the span "
                    + span + ". Choose a window of at most " + Numbers.format(span.durationS()) + " s.");
        }
        if (count > MAX_WINDOWS) {
            throw new BadInputException("A step of " + Numbers.format(stepS) + " s makes more than " + MAX_WINDOWS
                    + " windows. Choose a longer step or a shorter span.");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(i ->
                        new Span(span.fromS() + i * stepS, Math.min(span.toS(), span.fromS() + i * stepS + windowS)))
                .toList();
    }
}
