package org.comodulo.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Span;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;

class SpectrogramTest {
    private static final Work WORK = Work.withDefaults();

    private static double power(Spectrogram found, double timeS, double fromHz, double toHz) {
        return (toHz - fromHz)
                * found.density(
                        (int) (found.columns().size() * timeS / found.span().durationS()), fromHz, toHz);
    }

    /** By Parseval's theorem, the density of a sine of amplitude A sums to A²/2. */
    @Test
    void aSinesPowerLiesAtItsTimeAndFrequency() {
        Channel channel = Channel.of(
                "x",
                1000,
                TestSignals.sampled(
                        1000,
                        10,
                        t -> 500 + (t < 5 ? 2 * Math.sin(2 * Math.PI * 20 * t) : 6 * Math.sin(2 * Math.PI * 100 * t))));
        Spectrogram found = Spectrogram.of(channel, new Span(0, 10), WORK);
        assertThat(DoubleStream.of(0, 4.7, 5.3, 9.99)
                        .map(timeS -> power(found, timeS, 11, 31))
                        .toArray())
                .containsExactly(new double[] {2, 2, 0, 0}, within(1e-6));
        assertThat(DoubleStream.of(0, 4.7, 5.3, 9.99)
                        .map(timeS -> power(found, timeS, 91, 111))
                        .toArray())
                .containsExactly(new double[] {0, 0, 18, 18}, within(1e-6));
        assertThat(found.sampled()).isFalse();
    }

    @Test
    void gapsAndMissingValuesAreBlankAndNoWindowCrossesThem() {
        double[] values = TestSignals.sampled(
                1000, 8, t -> t >= 7 && t < 7.5 ? Double.NaN : (t < 4 ? 0 : 1000) + Math.sin(2 * Math.PI * 20 * t));
        Channel channel = new Channel(
                "x",
                1000,
                null,
                Samples.of(values),
                List.of(new Segment(0, 0, 4000), new Segment(6, 4000, 4000)),
                null);
        Spectrogram found = Spectrogram.of(channel, new Span(0, 10), WORK);
        assertThat(DoubleStream.of(4.01, 5.99, 9.2).map(timeS -> power(found, timeS, 1, 41)))
                .allMatch(value -> value.isNaN());
        assertThat(DoubleStream.of(3.99, 6.01, 8.99)
                        .map(timeS -> power(found, timeS, 1, 41))
                        .toArray())
                .containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-6));
    }

    @Test
    void aDayIsSampledAndSaysSo() {
        AtomicLong read = new AtomicLong();
        Samples day = new Samples() {
            @Override
            public long count() {
                return 86_400_000;
            }

            @Override
            public double[] read(long first, int length) {
                read.addAndGet(length);
                return LongStream.range(first, first + length)
                        .mapToDouble(i -> Math.sin(2 * Math.PI * (i % 50) / 50))
                        .toArray();
            }
        };
        Spectrogram found = Spectrogram.of(Channel.continuous("x", 1000, null, day), new Span(0, 86_400), WORK);
        assertThat(read.get()).isLessThan(4_000_000);
        assertThat(found.sampled()).isTrue();
        assertThat(power(found, 80_000, 10.25, 30.25)).isCloseTo(0.5, within(1e-6));
    }
}
