package org.comodulo.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
    /** Half of each size is odd, even, a power of two or a prime. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 14, 64, 90, 120, 422})
    void aRealTransformIsTheSumThatDefinesItAndCanBeUndone(int size) {
        double[] samples = new Random(size).doubles(size).toArray();
        double[] expected = new double[size];
        for (int i = 0; i < size; i++) {
            expected[0] += samples[i];
            expected[1] += i % 2 == 0 ? samples[i] : -samples[i];
            for (int k = 1; 2 * k < size; k++) {
                expected[2 * k] += samples[i] * Math.cos(2 * Math.PI * k * i / size);
                expected[2 * k + 1] -= samples[i] * Math.sin(2 * Math.PI * k * i / size);
            }
        }
        double[] packed = samples.clone();
        Fft.realForward(packed);
        assertThat(packed).containsExactly(expected, within(1e-10));
        Fft.realInverse(packed);
        assertThat(packed).containsExactly(samples, within(1e-13));
    }
}
