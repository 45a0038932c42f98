package org.comodulo.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;

/**
 * How tall traces are drawn. Channels that share a unit share a gain, so their heights can be compared.
 *
 * @param fitted for each unit ("" where unknown), the amount that filled a row when the recording was opened
 * @param steps how many 1-2-5 steps the user has turned the gain up
 */
public record TraceGain(Map<String, Double> fitted, int steps) {
    private static final double SPREADS_PER_ROW = 4;
    private static final double PROBE_S = 5;
    private static final int MAX_STEPS = 24;

    /** Fits each unit's gain to the median of its channels at the start of a span. */
    public static TraceGain fit(Recording recording, Span span) {
        Span probe = new Span(span.fromS(), Math.min(span.toS(), span.fromS() + PROBE_S));
        Map<String, List<Double>> spreads = recording.channels().stream()
                .collect(Collectors.groupingBy(
                        TraceGain::unitOf,
                        Collectors.mapping(
                                channel -> TracePage.Row.read(channel, probe).spread(), Collectors.toList())));
        Map<String, Double> fitted = new HashMap<>();
        spreads.forEach((unit, all) -> {
            List<Double> sorted = all.stream()
                    .filter(spread -> spread > 0 && Double.isFinite(spread))
                    .sorted()
                    .toList();
            fitted.put(unit, sorted.isEmpty() ? 1 : SPREADS_PER_ROW * sorted.get(sorted.size() / 2));
        });
        return new TraceGain(Map.copyOf(fitted), 0);
    }

    public TraceGain turned(int by) {
        return new TraceGain(fitted, Math.max(-MAX_STEPS, Math.min(MAX_STEPS, steps + by)));
    }

    /** The amount, in the channel's unit, that fills the height of a row. */
    public double perRow(Channel channel) {
        return RoundSteps.step(fitted.getOrDefault(unitOf(channel), 1.0), -steps);
    }

    static String unitOf(Channel channel) {
        return Objects.requireNonNullElse(channel.unit(), "");
    }
}
