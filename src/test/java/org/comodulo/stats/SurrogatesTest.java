package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.simulate.Noise;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;

class SurrogatesTest {
    @Test
    void aShiftIsARotationByAnyOffsetWithEqualChance() {
        int[] counts = new int[10];
        for (int draw = 0; draw < 5000; draw++) {
            int[] sources = Rearrangement.shift(Seeds.stream(1, draw)).sources(10, 1);
            assertThat(sources)
                    .containsExactly(IntStream.range(0, 10)
                            .map(i -> (i + sources[0]) % 10)
                            .toArray());
            counts[sources[0]]++;
        }
        // Four binomial standard deviations of 21 around 500.
        assertThat(Arrays.stream(counts)).allSatisfy(count -> assertThat(count).isBetween(415, 585));
    }

    @Test
    void blocksUseEverySampleOnceAndBreakOnlyAtTheCuts() {
        for (int draw = 0; draw < 50; draw++) {
            Rearrangement blocks = Rearrangement.blocks(8, Seeds.stream(2, draw));
            int[] sources = blocks.sources(301, 1);
            assertThat(Arrays.stream(sources).sorted().toArray())
                    .containsExactly(IntStream.range(0, 301).toArray());
            assertThat(IntStream.range(1, 301)
                            .filter(i -> sources[i] != sources[i - 1] + 1)
                            .count())
                    .isBetween(1L, 7L);
            assertThat(blocks.sources(301, 7))
                    .containsExactly(
                            IntStream.range(0, 43).map(i -> sources[7 * i]).toArray());
        }
    }

    @Test
    void ranksAgreeWithASort() {
        double[] values = Arrays.stream(TestSignals.pink(5000, 3))
                .map(value -> (float) value)
                .toArray();
        assertThat(Arrays.stream(Ranks.order(values))
                        .mapToDouble(i -> values[i])
                        .toArray())
                .containsExactly(Arrays.stream(values).sorted().toArray());
    }

    @Test
    void aaftKeepsTheValuesAndTheAutocorrelationButNotTheTiming() {
        float[] signal =
                Noise.rhythm(new Band(60, 100), 1000, 8000, Seeds.stream(4, 0)).real();
        double[] original = IntStream.range(0, 8000).mapToDouble(i -> signal[i]).toArray();
        double[] surrogate = new Aaft(signal).surrogate(Aaft.randomPhases(8000, Seeds.stream(4, 1)));
        assertThat(Arrays.stream(surrogate).sorted().toArray())
                .containsExactly(Arrays.stream(original).sorted().toArray());
        for (int lag = 1; lag <= 20; lag++) {
            assertThat(meanProduct(surrogate, surrogate, lag))
                    .isCloseTo(meanProduct(original, original, lag), within(0.02));
        }
        // With 640 independent samples, a chance correlation has a standard deviation of 0.04.
        assertThat(meanProduct(original, surrogate, 0)).isCloseTo(0, within(0.16));
    }

    private static double meanProduct(double[] a, double[] b, int lag) {
        return IntStream.range(0, a.length)
                        .mapToDouble(i -> a[i] * b[(i + lag) % b.length])
                        .sum()
                / a.length;
    }
}
