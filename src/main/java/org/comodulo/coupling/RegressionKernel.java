package org.comodulo.coupling;

import java.util.List;
import java.util.function.Function;
import org.comodulo.coupling.numeric.Columns;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.coupling.numeric.Regression;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Cells;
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
                return values(full, Columns.products(weights(full), scores, work), fast, 0);
            }

            @Override
            public double[][] rearranged(List<Rearrangement> draws) {
                double[][] sums = columns.project(weights(thinned), columns.sources(draws, 1), 0, work);
                double[][] values = new double[draws.size()][];
                for (int draw = 0; draw < values.length; draw++) {
                    values[draw] = values(thinned, sums, fast, draw);
                }
                return values;
            }
        };
    }

    private static float[][] weights(List<Regression> slow) {
        return slow.stream()
                .flatMap(regression -> regression.regressors().stream())
                .toArray(float[][]::new);
    }

    /** One draw's cells, from the sums of {@link Columns}. */
    private static double[] values(List<Regression> slow, double[][] sums, List<Envelope> fast, int draw) {
        int each = sums.length / slow.size();
        int count = slow.get(0).regressors().get(0).length;
        double[] values = new double[slow.size() * fast.size()];
        for (int p = 0; p < slow.size(); p++) {
            for (int e = 0; e < fast.size(); e++) {
                int column = draw * fast.size() + e;
                values[p * fast.size() + e] = slow.get(p)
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
