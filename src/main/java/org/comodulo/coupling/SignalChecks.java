package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Gain;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;

/** Warnings about the data that an analysis ran on. */
final class SignalChecks {
    static final int FEW_CYCLES = 10;

    /** The filters' reach at a recording's ends is always lost; it is worth a warning from this share on. */
    private static final double NOTABLE_EDGE_SHARE = 0.2;

    /** A limit counts as clipping where the signal stays on it for this many samples running. */
    private static final int PLATEAU = 3;

    private static final double MIN_PLATEAU_SHARE = 5e-4;
    private static final double FLAT_STRETCH_S = 0.25;
    private static final double OVERSHOOT = 2;
    private static final int SCAN_POINTS = 128;

    private SignalChecks() {}

    static Run flatRun(Selection selection, Settings settings, String reason) {
        return new Run(selection, settings, 0, List.of(Advice.of("flat-channel", reason)));
    }

    /** Every warning that applies; the bands are in rising order. */
    static List<Advice> all(Signals signals, List<Band> slow, List<Band> fast, Work work) {
        Selection selection = signals.data().selection();
        List<Advice> advice = new ArrayList<>();
        List<Stretch> amplitude = signals.data().inSpan(Filter.Role.AMPLITUDE);
        List<Stretch> phase =
                selection.isWithinChannel() ? amplitude : signals.data().inSpan(Filter.Role.PHASE);
        leftOut(signals, phase, amplitude).ifPresent(advice::add);
        advice.addAll(stuckSamples(selection.phase(), phase));
        if (!selection.isWithinChannel()) {
            advice.addAll(stuckSamples(selection.amplitude(), amplitude));
        }
        fewCycles(signals, slow.get(0)).ifPresent(advice::add);
        MainsCheck.find(signals, fast, work).ifPresent(advice::add);
        TestChecks.periodicRhythm(signals, slow).ifPresent(advice::add);
        if (signals.settings().filter().kind() == Filter.Kind.FIRLS) {
            Stream.concat(slow.stream().map(signals::slowGain), fast.stream().map(signals::fastGain))
                    .flatMap(gain -> overshoot(gain).stream())
                    .findFirst()
                    .ifPresent(advice::add);
        }
        return advice;
    }

    private static Optional<Advice> leftOut(Signals signals, List<Stretch> phase, List<Stretch> amplitude) {
        Span span = signals.data().selection().span();
        double share = Math.max(0, 1 - signals.analysedS() / span.durationS());
        String amount = Numbers.percent(share) + " of the span is left out: ";
        String reach = Numbers.format(signals.reachS(), 3) + " s";
        if (isBroken(phase, span) || isBroken(amplitude, span)) {
            int pieces = signals.pieces().size();
            return Optional.of(Advice.of(
                    "left-out",
                    amount + "gaps, missing samples or trial boundaries, and the filters' reach of " + reach
                            + " beside each. The remaining " + Numbers.format(signals.analysedS(), 3) + " s, in "
                            + pieces + (pieces == 1 ? " clean piece," : " clean pieces,") + " was analysed."));
        }
        return share < NOTABLE_EDGE_SHARE
                ? Optional.empty()
                : Optional.of(Advice.of(
                        "left-out",
                        amount + "the filters reach " + reach
                                + " in from where the signal ends. Wider bands or a longer span lose less."));
    }

    private static boolean isBroken(List<Stretch> runs, Span span) {
        return runs.size() != 1
                || runs.get(0).span().durationS()
                        < span.durationS() - 1.5 / runs.get(0).rateHz();
    }

    /** Finds samples held at the signal's limits, and long stretches held anywhere else. */
    private static List<Advice> stuckSamples(Channel channel, List<Stretch> runs) {
        DoubleSummaryStatistics range = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.values()))
                .summaryStatistics();
        long atLimit = 0;
        long onPlateau = 0;
        long flat = 0;
        for (Stretch run : runs) {
            double[] values = run.values();
            int start = 0;
            for (int i = 1; i <= values.length; i++) {
                if (i < values.length && values[i] == values[start]) {
                    continue;
                }
                int held = i - start;
                if (values[start] == range.getMin() || values[start] == range.getMax()) {
                    atLimit += held;
                    onPlateau += held >= PLATEAU ? held : 0;
                } else if (held >= Math.max(PLATEAU, FLAT_STRETCH_S * run.rateHz())) {
                    flat += held;
                }
                start = i;
            }
        }
        List<Advice> advice = new ArrayList<>();
        if (onPlateau >= Math.max(2 * PLATEAU, MIN_PLATEAU_SHARE * range.getCount())
                || (atLimit > 2 && isPiledUp(runs, range, atLimit))) {
            advice.add(
                    Advice.of(
                            "clipped",
                            "Channel " + channel.name() + " is clipped: "
                                    + Numbers.percent((double) atLimit / range.getCount())
                                    + " of the span's samples sit at its limits. Clipping makes sharp edges that can fake coupling. Choose a span without it."));
        }
        if (flat > 0) {
            advice.add(Advice.of(
                    "flat-stretch",
                    "Channel " + channel.name() + " is flat for " + Numbers.percent((double) flat / range.getCount())
                            + " of the span, which has no phase to measure. Choose a span without the dropouts."));
        }
        return advice;
    }

    /** Clipping too brief for plateaus still leaves far more samples at the limits than at the next values in. */
    private static boolean isPiledUp(List<Stretch> runs, DoubleSummaryStatistics range, long atLimit) {
        DoubleSummaryStatistics inner = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.values()))
                .filter(value -> value > range.getMin() && value < range.getMax())
                .summaryStatistics();
        long nextIn = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.values()))
                .filter(value -> value == inner.getMin() || value == inner.getMax())
                .count();
        // A computed sine also repeats its extremes, but its next values differ from them only by rounding.
        boolean roundingOnly = Math.min(range.getMax() - inner.getMax(), inner.getMin() - range.getMin())
                < 1e-9 * (range.getMax() - range.getMin());
        return !roundingOnly && atLimit >= Math.max(10.0 * nextIn, MIN_PLATEAU_SHARE * range.getCount());
    }

    private static Optional<Advice> fewCycles(Signals signals, Band slowest) {
        double cycles = signals.analysedS() * slowest.centreHz();
        return cycles >= FEW_CYCLES - 1e-9
                ? Optional.empty()
                : Optional.of(Advice.of(
                        "few-cycles",
                        "Only " + Numbers.format(cycles, 2) + " cycles of " + slowest
                                + " were analysed; with fewer than " + FEW_CYCLES
                                + ", chance alone gives large values. Choose at least "
                                + Numbers.format(FEW_CYCLES / slowest.centreHz(), 3) + " s of usable signal."));
    }

    /** A least-squares design leaves its transitions free, and over a wide band they can rise far above 1. */
    private static Optional<Advice> overshoot(Gain gain) {
        Band band = gain.band();
        double peak = IntStream.rangeClosed(0, SCAN_POINTS)
                .mapToDouble(
                        i -> gain.at(0.8 * band.loHz() + (1.15 * band.hiHz() - 0.8 * band.loHz()) * i / SCAN_POINTS))
                .max()
                .orElse(0);
        return peak < OVERSHOOT
                ? Optional.empty()
                : Optional.of(Advice.of(
                        "filter-overshoot",
                        "The firls filter for " + band + " has a gain of " + Numbers.format(peak, 2)
                                + " just outside the band, so the result reflects other frequencies. Use a narrower band, fewer cycles or the cosine filter.",
                        BandChecks.useCosine()));
    }
}
