package org.comodulo.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpsamplerTest {
    private static final int SIZE = 9600;

    @ParameterizedTest
    @CsvSource({"3, 1", "-20, 1", "40, 4", "200, 1"})
    void drawsTheSumOfItsBinsAtEverySampleAndRoundThePeriod(int first, int step) {
        double[] re = TestSignals.pink(40, 1);
        double[] im = TestSignals.pink(40, 2);
        int factor = Upsampler.factor(first + re.length, SIZE, step);
        assertThat(factor).isPositive();
        double[] drawn = new double[2 * 500];
        Upsampler.of(re.clone(), im.clone(), first, SIZE, factor).draw(SIZE - 200, step, 500, drawn);
        double[] expected = new double[drawn.length];
        for (int i = 0; i < 500; i++) {
            for (int k = 0; k < re.length; k++) {
                double angle = 2 * Math.PI * (first + k) * (i * step - 200) / SIZE;
                expected[2 * i] += re[k] * Math.cos(angle) - im[k] * Math.sin(angle);
                expected[2 * i + 1] += re[k] * Math.sin(angle) + im[k] * Math.cos(angle);
            }
        }
        assertThat(drawn).containsExactly(expected, within(1e-7));
    }

    @Test
    void theQuickPhasesAreThoseOfTheArctangent() {
        double[] points = new double[2 * 721];
        for (int i = 0; i < 721; i++) {
            points[2 * i] = (1 + i) * Math.cos(Math.toRadians(i / 2.0 - 180));
            points[2 * i + 1] = (1 + i) * Math.sin(Math.toRadians(i / 2.0 - 180));
        }
        float[] phases = new Analytic(points).phases();
        for (int i = 0; i < phases.length; i++) {
            assertThat((double) phases[i]).isCloseTo(Math.toRadians(i / 2.0 - 180), within(2e-7));
        }
    }
}
