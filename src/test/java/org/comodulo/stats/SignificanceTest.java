package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every expected value here is worked from the definitions. */
class SignificanceTest {
    private static NullDistribution test(double observed, double... surrogates) {
        return new NullDistribution(observed, surrogates);
    }

    /** A test of 99 surrogates whose p is {@code hundredths / 100}. */
    private static NullDistribution withP(int hundredths) {
        return test(
                100.5 - hundredths - 1, IntStream.range(0, 99).asDoubleStream().toArray());
    }

    @Test
    void pCountsTiesAndTheObservedValue() {
        assertThat(test(3, 1, 2, 3, 4).p()).isEqualTo(3.0 / 5);
        assertThat(test(9, 1, 2, 3, 4).p()).isEqualTo(1.0 / 5);
    }

    @Test
    void zIsTakenAgainstTheSurrogates() {
        assertThat(test(8, 1, 3, 1, 3).z()).isEqualTo(6);
    }

    @Test
    void whatCannotBeTestedHasNoPOrZ() {
        assertThat(new double[] {
                    test(1).p(),
                    test(Double.NaN, 1, 2).p(),
                    test(1, 0, Double.NaN).p(),
                    test(2, 1, 1).z()
                })
                .containsOnly(Double.NaN);
    }

    @Test
    void bonferroniAndFdrCountOnlyTestableCells() {
        List<NullDistribution> tests = List.of(withP(1), withP(4), test(Double.NaN), withP(3), withP(50));
        assertThat(Correction.NONE.apply(tests)).containsExactly(0.01, 0.04, Double.NaN, 0.03, 0.5);
        assertThat(Correction.BONFERRONI.apply(tests))
                .containsExactly(new double[] {0.04, 0.16, Double.NaN, 0.12, 1}, within(1e-12));
        assertThat(Correction.FDR.apply(tests))
                .containsExactly(new double[] {0.04, 0.16 / 3, Double.NaN, 0.16 / 3, 0.5}, within(1e-12));
    }

    @Test
    void maxStandardisesEachCellAndRanksItAmongTheMaxima() {
        // Scores: (1.73; -0.58, -0.58, -0.58) and (0.45; 1.34, -0.45, -1.34), so the maxima are 1.34, -0.45, -0.58.
        assertThat(Correction.MAX.apply(List.of(test(1, 0, 0, 0), test(3000, 4000, 2000, 1000))))
                .containsExactly(0.25, 0.5);
    }

    @Test
    void theSurrogatesNeededFollowFromTheSmallestP() {
        assertThat(Correction.MAX.surrogatesNeeded(600, 0.05)).isEqualTo(19);
        assertThat(Correction.BONFERRONI.surrogatesNeeded(600, 0.05)).isEqualTo(11_999);
    }
}
