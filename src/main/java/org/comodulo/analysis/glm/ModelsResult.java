package org.comodulo.analysis.glm;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.comodulo.analysis.BatchRow;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.JsonParts;
import org.comodulo.analysis.ResultWords;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.pac.PacResult;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.GlmModel;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Run;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.SplineChoice;
import org.comodulo.dsp.Work;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Article.Block;
import org.comodulo.plot.export.Article.Figures;
import org.comodulo.plot.export.Article.Rows;
import org.comodulo.plot.export.Provenance;
import org.comodulo.plot.scene.Camera;
import org.comodulo.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The GLMs of one span, in each form in which they are given out.
 *
 * @param choice the AIC of each number of splines, if the number was chosen by it
 */
public record ModelsResult(GlmCoupling glm, GlmCoupling.IntervalKind interval, Optional<SplineChoice> choice)
        implements GlmResult {
    private record Json(
            Statistic rPac,
            Statistic rAac,
            Optional<GammaFit> gammaFit,
            @Nullable Aic aic) {}

    private record Statistic(
            double value,
            Optional<List<Double>> ci,
            double p,
            double z,
            Optional<List<Double>> ciBlocks,
            Optional<List<Double>> ciIndependent) {}

    private record GammaFit(double shape, double scale, double largestGap) {}

    private record Aic(List<Integer> splines, double[] value) {}

    public ModelsResult(GlmCoupling glm, GlmCoupling.IntervalKind interval) {
        this(glm, interval, Optional.empty());
    }

    @Override
    public Run run() {
        return glm.coupling().run();
    }

    @Override
    public Record json() {
        return new Json(
                statistic(Measure.R_PAC),
                statistic(Measure.R_AAC),
                Optional.ofNullable(glm.fitted())
                        .map(GlmCoupling.Fitted::envelope)
                        .map(fit -> new GammaFit(fit.shape(), fit.scale(), fit.largestGap())),
                choice.map(found ->
                                new Aic(Arrays.stream(found.splines()).boxed().toList(), found.aic()))
                        .orElse(null));
    }

    private Statistic statistic(Measure measure) {
        Estimate estimate = glm.coupling().estimate(measure);
        return new Statistic(
                estimate.value(),
                JsonParts.interval(glm.interval(measure, interval)),
                estimate.p(),
                estimate.z(),
                JsonParts.interval(glm.interval(measure, GlmCoupling.IntervalKind.BLOCKS)),
                JsonParts.interval(glm.interval(measure, GlmCoupling.IntervalKind.INDEPENDENT)));
    }

    @Override
    public Provenance provenance() {
        return PacResult.provenanceOf(glm.coupling()).with("interval", interval.toString());
    }

    @Override
    public Headline headline() {
        Coupling pair = glm.coupling();
        String finding = glm.fitted() == null
                ? "The models cannot be fitted."
                : GlmCoupling.MEASURES.stream()
                                .map(measure -> GlmFigures.describe(glm, measure, interval))
                                .collect(Collectors.joining("   ·   "))
                        + "   (95% " + (interval == GlmCoupling.IntervalKind.BLOCKS ? "block" : "paper's")
                        + " intervals)";
        return new Headline(
                Headline.Subject.COUPLING,
                Headlines.outcome(pair.estimates().values().stream().mapToDouble(Estimate::p), pair.run()),
                finding,
                pair.run().advice());
    }

    @Override
    public String text() {
        Selection selection = run().selection();
        return ResultWords.channels(selection) + ", " + selection.span() + ", phase "
                + glm.coupling().slow() + ", amplitude " + glm.coupling().fast() + ", "
                + run().settings().splines() + " splines, " + interval + " intervals\n\n" + TextTable.of(table());
    }

    @Override
    public Table table() {
        return GlmFigures.table(glm, interval);
    }

    @Override
    public Figure figure() {
        return SurfaceFigure.of(glm, Camera.USUAL, EnumSet.allOf(GlmModel.class));
    }

    Figure aic(Work work) {
        return GlmFigures.aic(
                choice.orElseGet(() -> SplineChoice.of(
                        run().selection(), glm.coupling().slow(), glm.coupling().fast(), run().settings(), work)),
                run().settings().splines());
    }

    @Override
    public List<BatchRow> rows() {
        return GlmCoupling.MEASURES.stream()
                .map(measure -> {
                    Estimate estimate = glm.coupling().estimate(measure);
                    Interval ends = glm.interval(measure, interval);
                    return BatchRow.of(
                                    run().selection(),
                                    glm.coupling().slow(),
                                    glm.coupling().fast(),
                                    measure,
                                    estimate.value())
                            .withTest(estimate.z(), estimate.p(), Double.NaN)
                            .withMore(ends.lo(), ends.hi(), run().settings().splines());
                })
                .toList();
    }

    @Override
    public List<Block> section() {
        return List.of(
                new Figures(
                        List.of(figure()),
                        350,
                        "The fast amplitude that each GLM predicts. R_PAC is the largest relative gap between the full model and the amplitude model, and R_AAC that between the full model and the phase model."),
                new Rows(
                        List.of("Measure", "Value", "95% interval", "z", "p"),
                        List.of(20, 20, 28, 16, 16),
                        GlmCoupling.MEASURES.stream()
                                .map(measure -> {
                                    Estimate estimate = glm.coupling().estimate(measure);
                                    return List.of(
                                            measure.label(),
                                            Labels.number(estimate.value(), 3),
                                            ResultWords.ends(glm.interval(measure, interval)),
                                            Labels.number(estimate.z(), 2),
                                            Labels.number(estimate.p(), 2));
                                })
                                .toList()));
    }
}
