package org.comodulo.coupling;

import java.util.List;
import org.comodulo.coupling.numeric.Columns;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Cells;
import org.comodulo.stats.GammaGlm;
import org.comodulo.stats.Rearrangement;

/** R_PAC or R_AAC in each cell: values at the full rate, surrogates at a lower one. */
final class GlmKernel implements Kernel {
    static final String NO_FIT =
            "the gamma model is singular or does not converge, as when the slow amplitude never varies or a range of phases has no samples. Choose a longer span, a wider slow band or fewer splines.";

    /** One slow band's two models, ready for any envelope. */
    record Models(GammaGlm reduced, GammaGlm full, SurfaceGap gap) {
        static Models of(SlowTerms slow, GlmModel reduced, int splines, int stride) {
            return new Models(
                    new GammaGlm(slow.design(reduced, splines, stride)),
                    new GammaGlm(slow.design(GlmModel.FULL, splines, stride)),
                    new SurfaceGap(slow, reduced, splines));
        }

        double value(float[] response, double tolerance) {
            return full.fit(response, tolerance)
                    .flatMap(whole -> reduced.fit(response, tolerance)
                            .map(part -> gap.value(part.coefficients(), whole.coefficients())))
                    .orElse(Double.NaN);
        }
    }

    private final GlmModel reduced;
    private final int splines;
    private final int stride;

    private final List<SlowTerms> terms;
    private final List<Models> thinned;

    private GlmKernel(GlmModel reduced, Scope scope, List<Band> slow, Work work) {
        this.reduced = reduced;
        splines = scope.signals().settings().splines();
        int surrogates = scope.signals().settings().surrogates();
        stride = strideFor(scope);
        terms = work.map(slow.size(), i -> SlowTerms.of(scope.signals().slow(slow.get(i), 1)));
        thinned = work.map(surrogates == 0 ? 0 : slow.size(), i -> Models.of(terms.get(i), reduced, splines, stride));
    }

    /** Compares the full model with this one. */
    static Factory against(GlmModel reduced) {
        return (scope, slow, work) -> new GlmKernel(reduced, scope, slow, work);
    }

    /** The stride for surrogates. The splines hold harmonics of the slow wave up to half their number. */
    static int strideFor(Scope scope) {
        return Math.min(
                scope.productStride(),
                scope.strideFor(
                        2 * scope.fastWidthHz() + scope.signals().settings().splines() * scope.slowTopHz()));
    }

    @Override
    public String whyUndefined() {
        return NO_FIT;
    }

    @Override
    public Cells with(List<Envelope> fast, Work work) {
        List<float[]> responses = fast.stream().map(Envelope::relative).toList();
        List<float[]> few = responses.stream()
                .map(response -> Columns.thin(response, stride))
                .toList();
        return new Cells() {
            @Override
            public double[] observed() {
                return work
                        .map(terms.size(), p -> {
                            Models models = Models.of(terms.get(p), reduced, splines, 1);
                            return work.withThreads(1)
                                    .map(responses.size(), e -> models.value(responses.get(e), GammaGlm.PRECISE));
                        })
                        .stream()
                        .flatMap(List::stream)
                        .mapToDouble(value -> value)
                        .toArray();
            }

            @Override
            public double[][] rearranged(List<Rearrangement> draws) {
                return draws.stream().map(draw -> values(few, draw, work)).toArray(double[][]::new);
            }
        };
    }

    private double[] values(List<float[]> responses, Rearrangement draw, Work work) {
        double[] values = new double[thinned.size() * responses.size()];
        for (int e = 0; e < responses.size(); e++) {
            work.checkpoint();
            float[] moved = draw.apply(responses.get(e));
            for (int p = 0; p < thinned.size(); p++) {
                values[p * responses.size() + e] = thinned.get(p).value(moved, GammaGlm.ROUGH);
            }
        }
        return values;
    }
}
