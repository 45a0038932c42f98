package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnglesAndRatiosTest {
    @Test
    void theResultantOfTwoAnglesIsTheCosineOfHalfTheirGap() {
        Angles angles = new Angles(new double[] {0.2, 1.4});
        assertThat(angles.resultant()).isCloseTo(Math.cos(0.6), within(1e-12));
        assertThat(angles.histogram(4)).containsExactly(0, 0, 2, 0);
        assertThat(new Angles(new double[0]).rayleighP()).isNaN();
    }

    /** 4000 runs put the standard error of a 5% rate at 0.34%. */
    @Test
    void rayleighsTestHoldsItsLevelOnUniformAngles() {
        long alarms = IntStream.range(0, 4000)
                .filter(run -> new Angles(Seeds.stream(1, run)
                                        .doubles(12, -Math.PI, Math.PI)
                                        .toArray())
                                .rayleighP()
                        <= 0.05)
                .count();
        assertThat(alarms / 4000.0).isCloseTo(0.05, within(0.011));
    }

    @Test
    void aRatioSkipsMissingValuesAndIsInvertedBelowOne() {
        Ratio ratio = Ratio.bootstrap(new double[] {Double.NaN, 1, 2, 3}, new double[] {4, 4, 3, 5}, 1);
        assertThat(ratio.log()).isCloseTo(Math.log(0.5), within(1e-12));
        assertThat(ratio.value()).isCloseTo(2, within(1e-12));
        assertThat(ratio.interval().contains(2)).isTrue();
        assertThat(Ratio.bootstrap(new double[] {1, 1}, new double[] {0, 0}, 1).value())
                .isNaN();
    }

    /** Each value repeats four times, so a bootstrap of single values would cover only about 67%. */
    @Test
    void theIntervalCoversTheTrueRatioOfDependentValues() {
        long covered = IntStream.range(0, 300)
                .filter(run -> {
                    double[] draws = Seeds.stream(2, run).doubles(300).toArray();
                    double[] over = IntStream.range(0, 600)
                            .mapToDouble(i -> 2 * draws[i / 4])
                            .toArray();
                    double[] under = IntStream.range(0, 600)
                            .mapToDouble(i -> draws[150 + i / 4])
                            .toArray();
                    return Ratio.bootstrap(over, under, run).interval().contains(2);
                })
                .count();
        assertThat(covered / 300.0).isBetween(0.88, 0.99);
    }
}
