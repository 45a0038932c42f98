package org.comodulo.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.GlmComparison;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Spectrum;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;
import org.comodulo.simulate.Noise;
import org.comodulo.stats.Moments;
import org.comodulo.stats.Quantiles;
import org.comodulo.stats.Seeds;

/**
 * A slow channel, and a fast one whose expected envelope is exactly {@code exp(pac·cos φ + aac·A_low)}, with A_low
 * over its mean. Both are 500 Hz.
 */
public record KnownCoupling(Channel slow, Channel fast, double[] phase, double[] aLow, double[] expectedEnvelope) {
    public static final Band SLOW = new Band(4, 7);

    /** Passes the carrier and its side bands whole. */
    public static final Band FAST = new Band(60, 180);

    private static final double RATE_HZ = 500;
    private static final double MARGIN_S = 3;

    /** The strengths are functions of time in seconds. */
    public static KnownCoupling of(double durationS, DoubleUnaryOperator pac, DoubleUnaryOperator aac, long seed) {
        int n = (int) ((durationS + 2 * MARGIN_S) * RATE_HZ);
        UniformRandomProvider random = Seeds.stream(seed, 0);
        Stretch noise = new Stretch(0, RATE_HZ, Noise.pink(n, random));
        Analytic z = Spectrum.of(noise, noise.span(), 2)
                .analytic(Filter.of(Filter.Kind.COSINE).gain(SLOW, Filter.Role.PHASE, RATE_HZ), 0, RATE_HZ, n);
        double mean = Moments.of(z.envelope()).mean();
        double[] phase = IntStream.range(0, n).mapToDouble(z::phase).toArray();
        double[] aLow =
                IntStream.range(0, n).mapToDouble(i -> z.magnitude(i) / mean).toArray();
        double[] expected = IntStream.range(0, n)
                .mapToDouble(i -> Math.exp(
                        pac.applyAsDouble(i / RATE_HZ) * Math.cos(phase[i]) + aac.applyAsDouble(i / RATE_HZ) * aLow[i]))
                .toArray();
        Analytic carrier = Noise.rhythm(new Band(100, 140), RATE_HZ, n, random);
        return new KnownCoupling(
                Channel.of("slow", RATE_HZ, noise.values()),
                Channel.of(
                        "fast",
                        RATE_HZ,
                        IntStream.range(0, n)
                                .mapToDouble(i -> expected[i] * carrier.re(i))
                                .toArray()),
                phase,
                aLow,
                expected);
    }

    /** The stretch that has real signal on both sides. */
    public Selection selection() {
        return new Selection(slow, fast, new Span(MARGIN_S, slow.endS() - MARGIN_S));
    }

    /**
     * The true R_PAC or R_AAC for this slow wave and constant strengths. The full model holds the expected envelope.
     * Each reduced model is fitted to it by its own estimating equations: the amplitude model by a search for its
     * slope, and the phase model by Fisher scoring.
     */
    public double truth(Measure measure, double pac, double aac) {
        int from = (int) (MARGIN_S * RATE_HZ);
        int[] samples = IntStream.range(from, phase.length - from).toArray();
        double[] inSpan = Arrays.stream(samples).mapToDouble(i -> aLow[i]).toArray();
        DoubleBinaryOperator reduced = measure == Measure.R_PAC ? amplitudeModel(samples) : phaseModel(samples);
        return DoubleStream.of(0.05, 0.95)
                .map(share -> Quantiles.of(inSpan, share))
                .flatMap(a -> IntStream.range(0, 100)
                        .mapToDouble(k -> Math.PI * (2 * k / 99.0 - 1))
                        .map(phi ->
                                Math.abs(1 - Math.exp(reduced.applyAsDouble(phi, a) - pac * Math.cos(phi) - aac * a))))
                .max()
                .orElseThrow();
    }

    private DoubleBinaryOperator amplitudeModel(int[] samples) {
        double meanA =
                Arrays.stream(samples).mapToDouble(i -> aLow[i]).average().orElseThrow();
        DoubleUnaryOperator score = slope -> Arrays.stream(samples)
                .mapToDouble(i -> (aLow[i] - meanA) * expectedEnvelope[i] * Math.exp(-slope * aLow[i]))
                .sum();
        double slope = new BrentSolver(1e-9).solve(100, score::applyAsDouble, -3, 3);
        double level = Math.log(Arrays.stream(samples)
                .mapToDouble(i -> expectedEnvelope[i] * Math.exp(-slope * aLow[i]))
                .average()
                .orElseThrow());
        return (phi, a) -> level + slope * a;
    }

    private DoubleBinaryOperator phaseModel(int[] samples) {
        RealMatrix x = MatrixUtils.createRealMatrix(
                Arrays.stream(samples).mapToObj(i -> splines(phase[i])).toArray(double[][]::new));
        DecompositionSolver leastSquares = new QRDecomposition(x).getSolver();
        RealVector y = MatrixUtils.createRealVector(
                Arrays.stream(samples).mapToDouble(i -> expectedEnvelope[i]).toArray());
        RealVector beta = leastSquares.solve(y.map(Math::log));
        for (int step = 0; step < 8; step++) {
            beta = beta.add(leastSquares.solve(
                    y.ebeDivide(x.operate(beta).map(Math::exp)).mapSubtract(1)));
        }
        RealVector fitted = beta;
        return (phi, a) -> fitted.dotProduct(MatrixUtils.createRealVector(splines(phi)));
    }

    /** Keys' cubic convolution kernel with a = -1/2, which is the Catmull-Rom spline, at ten knots round the circle. */
    private static double[] splines(double phi) {
        return IntStream.range(0, 10)
                .mapToDouble(knot -> Math.abs(Math.IEEEremainder(phi / (2 * Math.PI) * 10 - knot, 10)))
                .map(d -> d < 1
                        ? 1.5 * d * d * d - 2.5 * d * d + 1
                        : d < 2 ? -0.5 * d * d * d + 2.5 * d * d - 4 * d + 2 : 0)
                .toArray();
    }

    /** Analyses the signal with no surrogates. */
    public GlmCoupling analyse(Work work) {
        return GlmCoupling.analyse(
                selection(), SLOW, FAST, Settings.withDefaults().withSurrogates(0), work);
    }

    /** Compares its first half with its second, with no surrogates. */
    public GlmComparison compareHalves(Work work) {
        Span span = selection().span();
        double middleS = (span.fromS() + span.toS()) / 2;
        return GlmComparison.of(
                selection(),
                new Condition("first", List.of(new Span(span.fromS(), middleS))),
                new Condition("second", List.of(new Span(middleS, span.toS()))),
                SLOW,
                FAST,
                Settings.withDefaults().withSurrogates(0),
                work);
    }
}
