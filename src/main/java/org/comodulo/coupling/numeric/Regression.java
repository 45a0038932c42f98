package org.comodulo.coupling.numeric;

import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.dsp.Analytic;
import org.comodulo.stats.Moments;

/**
 * A measure that sees the envelope only through its moments and its mean products with one or two slow series.
 *
 * @param regressors the slow series, each with a mean of 0
 */
public record Regression(List<float[]> regressors, Formula formula) {
    /** Gives the measure from the mean products of the first and last regressor with the standardised envelope. */
    @FunctionalInterface
    public interface Formula {
        double value(double first, double last, Moments envelope);
    }

    public static Regression meanVector(Analytic slow) {
        List<float[]> unit = slow.unitVectors();
        Moments cos = Moments.of(unit.get(0));
        Moments sin = Moments.of(unit.get(1));
        return new Regression(
                List.of(cos.standardise(unit.get(0)), sin.standardise(unit.get(1))), (first, last, envelope) -> {
                    double re = envelope.sd() * cos.sd() * first + envelope.mean() * cos.mean();
                    double im = envelope.sd() * sin.sd() * last + envelope.mean() * sin.mean();
                    return Math.sqrt(re * re + im * im);
                });
    }

    public static Regression normalisedMeanVector(Analytic slow) {
        Regression plain = meanVector(slow);
        Formula length = plain.formula;
        return new Regression(
                plain.regressors,
                (first, last, envelope) ->
                        length.value(first, last, envelope) / Math.hypot(envelope.mean(), envelope.sd()));
    }

    public static Regression correlation(float[] series) {
        Moments moments = Moments.of(series);
        return new Regression(
                List.of(moments.standardise(series)),
                (first, last, envelope) -> varies(moments) && varies(envelope) ? first : Double.NaN);
    }

    public static Regression explainedVariance(Analytic slow) {
        List<float[]> unit = slow.unitVectors().stream()
                .map(series -> Moments.of(series).standardise(series))
                .toList();
        double r = IntStream.range(0, slow.length())
                        .mapToDouble(i -> (double) unit.get(0)[i] * unit.get(1)[i])
                        .sum()
                / slow.length();
        return new Regression(
                unit,
                (first, last, envelope) -> varies(envelope)
                        ? (first * first + last * last - 2 * r * first * last) / (1 - r * r)
                        : Double.NaN);
    }

    /** Whether a single-precision series varies by more than its rounding. */
    private static boolean varies(Moments moments) {
        return moments.sd() > 1e-6 * Math.abs(moments.mean());
    }

    public Regression thinned(int stride) {
        return new Regression(
                regressors.stream().map(series -> Columns.thin(series, stride)).toList(), formula);
    }
}
