package org.comodulo.analysis.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.comodulo.dsp.DisplayFilter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Span;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageReaderTest {

    private static final Work WORK = Work.withDefaults();

    /** A one-sample spike up and one down, a missing stretch, and a gap of 100 s after sample 1,000,003. */
    private static Channel channel() {
        double[] values = new double[3_000_000];
        values[1_500_000] = 7;
        values[1_500_300] = -5;
        Arrays.fill(values, 1_499_000, 1_499_990, Double.NaN);
        return new Channel(
                "x",
                1000,
                null,
                Samples.of(values),
                List.of(new Segment(0, 0, 1_000_003), new Segment(1100.003, 1_000_003, 1_999_997)),
                null);
    }

    @ParameterizedTest
    @CsvSource({"10, false", "30, false", "3000, false", "60, true", "500, true", "3000, true"})
    void aSpikeOfOneSampleShowsAtItsTimeOnAPageOfAnyLength(double pageS, boolean summarised) throws IOException {
        Channel channel = channel();
        try (TraceSummary summary = new TraceSummary(List.of(channel))) {
            summary.build(WORK);
            TracePage.Row row = new PageReader(summarised ? summary : null, Display.PLAIN)
                    .read(channel, new Span(1600 - pageS / 2, 1600 + pageS / 2), WORK);
            Map<Double, Double> times = new HashMap<>();
            row.traces()
                    .forEach(trace -> IntStream.range(0, trace.count())
                            .forEach(i -> times.put(trace.value().applyAsDouble(i), trace.timeS(i))));
            assertThat(times.keySet()).isSubsetOf(0.0, 7.0, -5.0, Double.NaN);
            assertThat(times.get(7.0)).isCloseTo(1600, within(pageS / 700));
            assertThat(times.get(-5.0)).isCloseTo(1600.3, within(pageS / 700));
            assertThat(row.traces().stream().mapToInt(Trace::count).sum()).isLessThan(17_000);
        }
    }

    @Test
    void aLongPageIsEmptyUntilTheSummaryReachesIt() throws IOException {
        Channel channel = channel();
        try (TraceSummary summary = new TraceSummary(List.of(channel))) {
            assertThat(new PageReader(summary, Display.PLAIN)
                            .read(channel, new Span(0, 3000), WORK)
                            .traces())
                    .allMatch(trace -> trace.count() == 0);
        }
    }

    /** A Butterworth filter passes 1/√2 at its corner. */
    @ParameterizedTest
    @CsvSource({"5, 0.7071", "70, 0.7071", "20, 0.998", "50, 0"})
    void theDisplayFilterHasItsStatedGain(double hz, double gain) {
        Channel tone =
                Channel.of("x", 1000, TestSignals.sampled(1000, 20, timeS -> 300 + TestSignals.cosine(hz, timeS)));
        TracePage.Row row = new PageReader(null, new Display(new DisplayFilter(5, 70, Notch.HZ_50), false))
                .read(tone, new Span(5, 15), WORK);
        assertThat(row.spread() * Math.sqrt(2)).isCloseTo(gain, within(0.002));
    }
}
