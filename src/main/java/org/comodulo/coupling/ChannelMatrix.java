package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/**
 * One measure for every pair of channels over one span, with the phase from one and the amplitude from the other. The
 * values are not tested.
 *
 * @param values {@code [phase channel][amplitude channel]}; NaN where a pair cannot be analysed
 */
public record ChannelMatrix(Run run, List<Channel> channels, Band slow, Band fast, Measure measure, double[][] values) {
    /** What is held for each sample of each channel: the signal, its spectrum, its envelope and a kernel's copy. */
    private static final double BYTES_PER_SAMPLE = 40;

    /** One channel made ready once, or the reason why it cannot be. */
    private record Prepared(@Nullable Signals signals, List<Advice> advice) {}

    /**
     * Channels whose clean samples fall at the same times are filtered once; any other pair is analysed on its own.
     *
     * @throws BadInputException if no channel can be analysed, or there is not the memory for so many
     */
    public static ChannelMatrix compute(
            List<Channel> channels, Span span, Band slow, Band fast, Measure measure, Settings settings, Work work) {
        Settings untested = settings.withSurrogates(0);
        double bytes = BYTES_PER_SAMPLE
                * span.durationS()
                * channels.stream().mapToDouble(Channel::rateHz).sum();
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new BadInputException("There is memory for about "
                    + Numbers.format(span.durationS() * Runtime.getRuntime().maxMemory() / 2 / bytes, 2)
                    + " s of these " + channels.size() + " channels at once. Choose a shorter span or fewer channels.");
        }
        List<Prepared> prepared = work.map(
                channels.size(), c -> prepare(Selection.of(channels.get(c), span), slow, fast, untested, work));
        int[] usable = IntStream.range(0, channels.size())
                .filter(c -> prepared.get(c).signals() != null)
                .toArray();
        if (usable.length == 0) {
            throw new BadInputException("No channel can be analysed. "
                    + prepared.get(0).advice().get(0).warning().message());
        }
        IntFunction<Signals> signals =
                c -> Objects.requireNonNull(prepared.get(c).signals());
        List<Envelope> envelopes =
                work.map(usable.length, i -> signals.apply(usable[i]).envelope(fast));
        double[][] values = new double[channels.size()][channels.size()];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        AtomicInteger done = new AtomicInteger();
        Work alone = work.withThreads(1);
        work.forEach(usable.length, i -> {
            Signals phase = signals.apply(usable[i]);
            Kernel kernel = measure.factory()
                    .create(Sweep.scope(phase, List.of(slow), List.of(fast), alone), List.of(slow), alone);
            int[] alike = IntStream.range(0, usable.length)
                    .filter(j -> phase.hasTimesOf(signals.apply(usable[j])))
                    .toArray();
            double[] found = kernel.with(
                            Arrays.stream(alike).mapToObj(envelopes::get).toList(), alone)
                    .observed();
            for (int j = 0; j < usable.length; j++) {
                int at = Arrays.binarySearch(alike, j);
                values[usable[i]][usable[j]] = at >= 0
                        ? found[at]
                        : separately(
                                new Selection(channels.get(usable[i]), channels.get(usable[j]), span),
                                slow,
                                fast,
                                measure,
                                untested,
                                alone);
            }
            work.report("Channels", done.incrementAndGet(), usable.length);
        });
        AdviceTally tally = new AdviceTally("channels");
        IntStream.range(0, channels.size())
                .forEach(
                        c -> tally.add(prepared.get(c).advice(), channels.get(c).name()));
        Signals first = signals.apply(usable[0]);
        List<Advice> advice = new ArrayList<>(tally.summary());
        BandChecks.narrowFastBand(first.data().selection(), slow, fast, settings)
                .ifPresent(advice::add);
        return new ChannelMatrix(
                new Run(first.data().selection(), untested, first.analysedS(), advice),
                List.copyOf(channels),
                slow,
                fast,
                measure,
                values);
    }

    private static Prepared prepare(Selection selection, Band slow, Band fast, Settings settings, Work work) {
        try {
            Signals signals = Signals.forVaryingPair(selection, settings, slow, fast);
            return new Prepared(signals, SignalChecks.all(signals, List.of(slow), List.of(fast), work.withThreads(1)));
        } catch (BadInputException e) {
            return new Prepared(null, List.of(Advice.of("channel-left-empty", e.getMessage())));
        }
    }

    private static double separately(
            Selection pair, Band slow, Band fast, Measure measure, Settings settings, Work work) {
        try {
            return measure.inWindow(pair, slow, fast, settings, work).value();
        } catch (BadInputException noTimeInCommon) {
            return Double.NaN;
        }
    }

    /** Everything that was used, by the names that exports give them. */
    public Map<String, Object> describe() {
        Map<String, Object> used = run.describeFiltering(slow, fast);
        used.keySet().removeAll(List.of("channel", "amplitudeChannel", "amplitudeRateHz"));
        used.put("measure", measure.toString());
        return used;
    }
}
