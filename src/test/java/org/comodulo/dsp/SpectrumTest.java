package org.comodulo.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SpectrumTest {
    private static final Gain THETA = Filter.of(Filter.Kind.COSINE).gain(new Band(6, 10), Filter.Role.PHASE, 500);
    private static final Stretch WAVE = new Stretch(
            0, 500, TestSignals.sampled(500, 20, t -> 1000 + 3 * TestSignals.cosine(8, t) + TestSignals.cosine(40, t)));

    /** At a sample rate, at fractions of it that do and do not divide the transform, and between samples. */
    @ParameterizedTest
    @CsvSource({"5, 500", "5.006, 62.5", "5.002, 71.42857142857143", "5.0007, 1234.5"})
    void aCosineGivesItsOwnAmplitudeAndPhaseOnAnyGrid(double firstS, double rateHz) {
        Analytic z = Spectrum.of(WAVE, new Span(5, 15), 4).analytic(THETA, firstS, rateHz, 500);
        for (int i = 0; i < z.length(); i++) {
            double angle = 2 * Math.PI * 8 * (firstS + i / rateHz);
            assertThat(Math.hypot(z.re(i) - 3 * Math.cos(angle), z.im(i) - 3 * Math.sin(angle)))
                    .isLessThan(0.03);
        }
    }

    @ParameterizedTest
    @EnumSource(Filter.Kind.class)
    void aLowerRateGivesExactlyTheFullRateSamples(Filter.Kind kind) {
        Gain gain = Filter.of(kind).gain(new Band(60, 100), Filter.Role.AMPLITUDE, 500);
        Spectrum noise = Spectrum.of(new Stretch(0, 500, TestSignals.pink(5000, 1)), new Span(0, 10), 1);
        Analytic full = noise.analytic(gain, 0, 500, 5000);
        Analytic thin = noise.analytic(gain, 3 / 500.0, 500 / 8.0, 600);
        for (int i = 0; i < thin.length(); i++) {
            assertThat(Math.hypot(thin.re(i) - full.re(3 + 8 * i), thin.im(i) - full.im(3 + 8 * i)))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void welchPutsASinesPowerAtItsFrequency() {
        PowerSpectrum spectrum = PowerSpectrum.welch(List.of(WAVE), 2).orElseThrow();
        // A sine of amplitude 3 has power 4.5, and a Hann window spreads that over three bins.
        assertThat(Arrays.stream(spectrum.density(), 15, 18).sum() * spectrum.binHz())
                .isCloseTo(4.5, within(1e-9));
    }

    @Test
    void fastSizesAreTheLeastSmoothMultiples() {
        assertThat(IntStream.of(1, 7, 121, 75_001).map(n -> Fft.fastSize(n, 2)).toArray())
                .containsExactly(2, 8, 128, 76_800);
    }
}
