package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.comodulo.dsp.Work;
import org.junit.jupiter.api.Test;

/** Expected values are SciPy's and statsmodels', as benchmark/scipy_trials.py prints them. */
class ContrastTest {
    private static final double[] A = {2.1, 3.4, 1.9, 4.2, 3.3, 2.8};
    private static final double[] B = {1.2, 2.9, 2.0, 2.2, 1.7, 2.4};
    private static final int DRAWS = 20_000;

    /** Four standard errors of a p near 0.08 from that many draws. */
    private static final double SAMPLING = 0.008;

    private static Contrast of(double[] a, double[] b, boolean paired) {
        return Contrast.of(List.of(new Contrast.Values(a, b)), paired, DRAWS, 1, Work.withDefaults())
                .get(0);
    }

    @Test
    void independentConditionsMatchSciPyWithAMissingValue() {
        double[] missing = B.clone();
        missing[5] = Double.NaN;
        Contrast found = of(A, missing, false);
        assertThat(found.t()).isCloseTo(2.041538198941453, within(1e-12));
        assertThat(found.p()).isCloseTo(0.07158683730747796, within(1e-12));
        assertThat(found.df()).isEqualTo(9);
        assertThat(of(A, Arrays.copyOf(B, 5), false).permuted().p()).isCloseTo(0.08008658, within(SAMPLING));
    }

    @Test
    void pairedConditionsMatchSciPy() {
        Contrast found = of(A, B, true);
        assertThat(found.t()).isCloseTo(2.7442359773160376, within(1e-12));
        assertThat(found.p()).isCloseTo(0.040587182215547454, within(1e-12));
        assertThat(found.permuted().p()).isCloseTo(0.0625, within(SAMPLING));
    }

    @Test
    void whatCannotBeTestedHasNoPAndIsNotCountedByBonferroni() {
        Contrast constant = of(new double[] {1, 1, 1}, new double[] {2, 2, 2}, false);
        Contrast lone = of(new double[] {1, Double.NaN}, B, false);
        Contrast real = of(A, B, true);
        double[] corrected = Contrast.bonferroni(List.of(constant, lone, real, real));
        assertThat(corrected[0]).isNaN();
        assertThat(lone.permuted().p()).isNaN();
        assertThat(corrected[2]).isCloseTo(2 * 0.040587182215547454, within(1e-12));
    }

    @Test
    void theCircularLinearCorrelationMatchesStatsmodels() {
        double[] angles = {0.3, 1.1, -2.0, 2.9, -0.7, 1.8};
        assertThat(new CircularLinear(angles, A).correlation()).isCloseTo(0.457156318295819, within(1e-12));
        assertThat(new CircularLinear(new double[6], A).correlation()).isNaN();
    }

    @Test
    void theTrialsRearrangementMovesWholeTrials() {
        for (int count = 2; count < 200; count++) {
            assertThat(Rearrangement.trials(count, Seeds.stream(1, count)).blocksOf(count * 49))
                    .hasSize(count)
                    .allMatch(block -> block.length() == 49);
        }
    }
}
