package org.comodulo.coupling;

import java.util.List;
import java.util.function.Function;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Work;
import org.comodulo.stats.Rearrangement;

/** Works a {@link Regression} as a matrix product: values at the full rate, surrogates at a lower one. */
final class RegressionKernel implements Kernel {
    private final List<Regression> full;
    private final List<Regression> thinned;
    private final int stride;

    private RegressionKernel(List<Regression> full, int stride) {
        this.full = full;
        this.thinned =
                full.stream().map(regression -> regression.thinned(stride)).toList();
        this.stride = stride;
    }

    static Factory of(Function<Analytic, Regression> regression) {
        return (scope, slow, work) -> new RegressionKernel(
                work.map(slow.size(), i -> regression.apply(scope.signals().slow(slow.get(i), 1))),
                scope.productStride());
    }

    @Override
    public Cells with(List<Envelope> fast, Work work) {
        List<float[]> scores = work.map(fast.size(), i -> fast.get(i).standardised());
        Columns columns = new Columns(scores, stride);
        return new Cells() {
            @Override
            public double[] observed() {
                return evaluate(full, new Columns(scores, 1), fast, List.of(Rearrangement.IDENTITY))[0];
            }

            @Override
            public double[][] rearranged(List<Rearrangement> draws) {
                return evaluate(thinned, columns, fast, draws);
            }
        };
    }

    private static double[][] evaluate(
            List<Regression> slow, Columns columns, List<Envelope> fast, List<Rearrangement> draws) {
        float[][] weights = slow.stream()
                .flatMap(regression -> regression.regressors().stream())
                .toArray(float[][]::new);
        double[][] sums = columns.project(weights, columns.sources(draws, 1), 0);
        int each = weights.length / slow.size();
        int count = weights[0].length;
        double[][] values = new double[draws.size()][slow.size() * fast.size()];
        for (int draw = 0; draw < values.length; draw++) {
            for (int cell = 0; cell < values[draw].length; cell++) {
                int p = cell / fast.size();
                int e = cell % fast.size();
                int column = draw * fast.size() + e;
                values[draw][cell] = slow.get(p)
                        .formula()
                        .value(
                                sums[p * each][column] / count,
                                sums[(p + 1) * each - 1][column] / count,
                                fast.get(e).moments());
            }
        }
        return values;
    }
}
