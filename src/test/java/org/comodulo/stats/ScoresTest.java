package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoresTest {

    /** Of the twelve pairs the coupled trial wins nine and ties one. */
    @Test
    void theAreaIsTheShareOfPairsWonAndLiesUnderTheCurve() {
        Roc roc = new Roc(new double[] {2, 4, 5}, new double[] {0, 1, 3, 4});
        double[][] curve = roc.curve();
        assertThat(roc.area().value()).isCloseTo(9.5 / 12, within(1e-12));
        assertThat(IntStream.range(1, curve[0].length)
                        .mapToDouble(i -> (curve[0][i] - curve[0][i - 1]) * (curve[1][i] + curve[1][i - 1]) / 2)
                        .sum())
                .isCloseTo(9.5 / 12, within(1e-12));
        assertThat(roc.gain(roc)).extracting(Mean::value, Mean::error).containsExactly(0.0, 0.0);
    }

    /** With no difference, the Mann-Whitney variance of the area is (n + m + 1) / 12nm. */
    @Test
    void theAreasErrorIsMannAndWhitneysAtChance() {
        Roc roc = new Roc(
                Seeds.stream(1, 0).doubles(400).toArray(),
                Seeds.stream(1, 1).doubles(400).toArray());
        assertThat(roc.area().error()).isCloseTo(Math.sqrt(801.0 / (12 * 400 * 400)), withinPercentage(3));
    }

    /** From statsmodels' proportion_confint(7, 50, method="wilson") and SciPy's t.ppf(0.975, 3). */
    @Test
    void intervalsAreWilsonsAndStudents() {
        assertThat(new Share(7, 50).interval().lo()).isCloseTo(0.0695083, within(1e-6));
        assertThat(new Share(7, 50).interval().hi()).isCloseTo(0.2618619, within(1e-6));
        assertThat(Mean.of(new double[] {1, 2, 3, 4}).interval().hi())
                .isCloseTo(2.5 + 3.182446 * Math.sqrt(5.0 / 12), within(1e-5));
    }
}
