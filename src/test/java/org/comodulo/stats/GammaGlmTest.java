package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GammaGlmTest {
    private static final int ROWS = 60;

    private static double x(int row) {
        return row / 20.0;
    }

    private static GammaGlm line(IntToDoubleFunction covariate) {
        return new GammaGlm(new Design(
                2,
                List.of(new Design.Group(
                        new int[] {0, 1}, IntStream.range(0, ROWS).toArray(), new double[][] {
                            DoubleStream.generate(() -> 1).limit(ROWS).toArray(),
                            IntStream.range(0, ROWS).mapToDouble(covariate).toArray()
                        }))));
    }

    private static float[] response(IntToDoubleFunction value) {
        float[] y = new float[ROWS];
        IntStream.range(0, ROWS).forEach(i -> y[i] = (float) value.applyAsDouble(i));
        return y;
    }

    private static float[] wavy() {
        return response(i -> Math.exp(0.4 * x(i) - 0.5) * (1 + 0.8 * Math.sin(1.7 * i)));
    }

    /** Expected values from statsmodels 0.13: GLM(y, X, Gamma(Log())).fit(tol=1e-14). */
    @Test
    void matchesStatsmodels() {
        GammaFit fit = line(GammaGlmTest::x).fit(wavy(), GammaGlm.PRECISE).orElseThrow();
        assertThat(fit.coefficients()).containsExactly(new double[] {-0.46334149, 0.37404631}, within(1e-6));
        assertThat(fit.deviance()).isCloseTo(26.1611198, within(1e-5));
        assertThat(fit.dispersion()).isCloseTo(0.32650500, within(1e-6));
        Supplier<double[]> draws = fit.independentDraws(Seeds.stream(1, 0));
        // The standard deviation of 20,000 draws has a standard error of 0.5%.
        assertThat(Moments.of(DoubleStream.generate(() -> draws.get()[1])
                                .limit(20_000)
                                .toArray())
                        .sd())
                .isCloseTo(0.085192, withinPercentage(2));
    }

    /** The same fit of statsmodels, which the iteration in single precision must reach on its own. */
    @ParameterizedTest
    @ValueSource(doubles = {GammaGlm.CLOSE, GammaGlm.ROUGH})
    void theQuickIterationComesWithinItsTolerance(double tolerance) {
        assertThat(line(GammaGlmTest::x).coefficients(wavy(), tolerance).orElseThrow())
                .containsExactly(new double[] {-0.46334149, 0.37404631}, within(2 * tolerance));
    }

    @Test
    void convergesWhereFisherScoringAloneOvershoots() {
        // With an indicator as covariate the fitted means are the two groups' own.
        GammaFit fit = line(i -> i < 2 ? 1 : 0)
                .fit(response(i -> i < 2 ? 25 : i % 2 == 0 ? 1e-4 : 3e-4), GammaGlm.PRECISE)
                .orElseThrow();
        assertThat(fit.coefficients())
                .containsExactly(new double[] {Math.log(2e-4), Math.log(25 / 2e-4)}, within(1e-6));
    }

    @Test
    void aSingularDesignOrAnUnboundedLikelihoodGivesNoFit() {
        assertThat(line(i -> 3).fit(wavy(), GammaGlm.PRECISE)).isEmpty();
        assertThat(line(i -> i < 30 ? 1 : 0).fit(response(i -> i < 30 ? 0 : 1), GammaGlm.PRECISE))
                .isEmpty();
    }

    @Test
    void theGammaFitRecoversAKnownShapeAndScale() {
        GammaDistribution truth = new GammaDistribution(null, 3, 2);
        GammaShape fit = GammaShape.of(IntStream.range(0, 4000)
                .mapToDouble(i -> truth.inverseCumulativeProbability((i + 0.5) / 4000))
                .toArray());
        assertThat(new double[] {fit.shape(), fit.scale()}).containsExactly(new double[] {3, 2}, within(0.01));
        assertThat(fit.largestGap()).isLessThan(0.001);
    }
}
