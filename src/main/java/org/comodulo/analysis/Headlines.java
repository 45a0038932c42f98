package org.comodulo.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.comodulo.analysis.comodulogram.MapFigure;
import org.comodulo.analysis.glm.GlmFigures;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.ChannelComparison;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Difference;
import org.comodulo.coupling.DifferenceMap;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.EventRelated;
import org.comodulo.coupling.GlmComparison;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Headline.Outcome;
import org.comodulo.coupling.Headline.Subject;
import org.comodulo.coupling.Run;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.plot.Labels;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Words;
import org.comodulo.stats.Correction;

/** Each analysis's headline, which the window, the report and the command line share. */
public final class Headlines {
    private Headlines() {}

    public static Headline of(Comodulogram map) {
        Outcome outcome = outcome(map.cells().stream().mapToDouble(Comodulogram.Cell::pCorrected), map.run());
        long computed = map.cells().stream().filter(cell -> !cell.isMasked()).count();
        boolean clusters = map.map().correction() == Correction.CLUSTER;
        String finding = map.peak()
                .map(peak -> switch (outcome) {
                    case UNTESTED -> "Not tested. The largest value is at " + MapFigure.place(peak) + ".";
                    case ABSENT ->
                        "No significant coupling in any " + (clusters ? "cluster of the " : "of ") + computed
                                + " cells.";
                    case FOUND ->
                        "Significant coupling in " + (clusters ? "clusters that cover " : "") + map.significantCount()
                                + " of " + computed + " cells, strongest at " + MapFigure.place(peak) + ".";
                })
                .orElse("No cell can be computed.");
        return new Headline(Subject.COUPLING, outcome, finding, map.run().advice());
    }

    public static Headline of(Coupling pair) {
        Run run = pair.run();
        double[] p = pair.estimates().values().stream()
                .mapToDouble(Estimate::p)
                .filter(Double::isFinite)
                .toArray();
        Outcome outcome = outcome(Arrays.stream(p), run);
        String finding = pair.profile() == null
                ? "Coupling cannot be computed."
                : outcome == Outcome.UNTESTED
                        ? "Not tested. Set the number of surrogates above 0."
                        : significant(Arrays.stream(p), run) + " of " + p.length + " measures reach p ≤ "
                                + Numbers.format(run.settings().level()) + " (uncorrected) against "
                                + run.settings().surrogates() + " surrogates, over "
                                + Numbers.format(run.analysedS(), 3) + " s of " + Labels.channels(run.selection())
                                + ".";
        return new Headline(Subject.COUPLING, outcome, finding, run.advice());
    }

    public static Headline of(GlmCoupling models, GlmCoupling.IntervalKind kind) {
        Coupling pair = models.coupling();
        String finding = models.fitted() == null
                ? "The models cannot be fitted."
                : GlmCoupling.MEASURES.stream()
                                .map(measure -> GlmFigures.describe(models, measure, kind))
                                .collect(Collectors.joining("   ·   "))
                        + "   (95% " + (kind == GlmCoupling.IntervalKind.BLOCKS ? "block" : "paper's") + " intervals)";
        return new Headline(
                Subject.COUPLING,
                outcome(pair.estimates().values().stream().mapToDouble(Estimate::p), pair.run()),
                finding,
                pair.run().advice());
    }

    public static Headline of(GlmComparison found) {
        BiFunction<String, Double, String> verdict = (kind, p) -> kind
                + (Double.isNaN(p)
                        ? " cannot be compared"
                        : (p <= found.run().settings().level() ? " differs" : " shows no difference") + " (p "
                                + Labels.number(p, 2) + ")");
        return new Headline(
                Subject.DIFFERENCE,
                outcome(DoubleStream.of(found.pPacDiffers(), found.pAacDiffers()), found.run()),
                verdict.apply("Phase coupling", found.pPacDiffers()) + "; "
                        + verdict.apply("amplitude coupling", found.pAacDiffers()) + ".",
                found.run().advice());
    }

    /** Windows are counted over all the channels. */
    public static Headline of(TimeCourse course) {
        TimeCourse.Request request = course.request();
        double level = request.settings().level();
        int total = course.windows().size() * course.tracks().size();
        String windows = total
                + (total == 1 ? " window" : " windows")
                + (course.tracks().size() > 1 ? " over " + course.tracks().size() + " channels" : "");
        IntFunction<DoubleStream> p = m -> course.tracks().stream()
                .flatMapToDouble(track -> Arrays.stream(track.series(m, TimeCourse.Point::pCorrected)));
        List<String> counts = new ArrayList<>();
        for (int m = 0; m < request.measures().size(); m++) {
            if (p.apply(m).anyMatch(Double::isFinite)) {
                long count = p.apply(m).filter(value -> value <= level).count();
                counts.add(request.measures().get(m).label()
                        + (counts.isEmpty() ? " is significant in " : " in ")
                        + (count == 0 ? "none" : count)
                        + (counts.isEmpty() ? " of " + windows : ""));
            }
        }
        return new Headline(
                Subject.COUPLING,
                Outcome.of(IntStream.range(0, request.measures().size()).boxed().flatMapToDouble(p::apply), level),
                counts.isEmpty() ? "The values in " + windows + " are not tested." : Words.list(counts) + ".",
                course.advice());
    }

    public static Headline of(ChannelComparison found) {
        String test = found.conditions().isPaired() ? "paired t-test" : "t-test";
        boolean permuted = found.run().settings().surrogates() > 0;
        List<ChannelComparison.Row> rows = found.rows();
        Outcome outcome = outcome(
                rows.stream()
                        .map(ChannelComparison.Row::difference)
                        .flatMapToDouble(each -> DoubleStream.of(each.pBonferroni(), each.pCorrected())),
                found.run());
        Difference first = rows.get(0).difference();
        String finding = rows.size() == 1
                ? "A " + Labels.number(first.meanA(), 3) + ", B " + Labels.number(first.meanB(), 3) + ": " + test
                        + " p " + Labels.number(first.pBonferroni(), 2)
                        + (permuted ? ", permutation p " + Labels.number(first.pCorrected(), 2) : "") + "."
                : rows.stream().filter(found::differsByTTest).count() + " of " + rows.size() + " channels differ by "
                        + test
                        + (permuted
                                ? ", and "
                                        + rows.stream()
                                                .filter(found::differsByPermutation)
                                                .count() + " by permutation"
                                : "")
                        + ".";
        return new Headline(Subject.DIFFERENCE, outcome, finding, found.run().advice());
    }

    public static Headline of(DifferenceMap map) {
        Outcome outcome = outcome(
                map.cells().stream().mapToDouble(cell -> cell.difference().pCorrected()), map.run());
        String cells = map.significantCount() + " of "
                + map.cells().stream().filter(cell -> cell.obstacle() == null).count() + " cells";
        String finding = outcome == Outcome.UNTESTED
                ? "The differences are not tested."
                : (map.map().correction() == Correction.CLUSTER && outcome == Outcome.FOUND
                                ? "Clusters that cover " + cells
                                : cells)
                        + " differ between A and B.";
        return new Headline(Subject.DIFFERENCE, outcome, finding, map.run().advice());
    }

    public static Headline of(EventRelated found) {
        Outcome outcome = outcome(
                found.courses().stream().flatMapToDouble(course -> Arrays.stream(course.pCorrected())), found.run());
        List<String> counts = new ArrayList<>();
        for (EventRelated.Course course : found.courses()) {
            counts.add(found.significantS(course).size() + (counts.isEmpty() ? " in A" : " in B") + " (" + course.used()
                    + " trials)");
        }
        return new Headline(
                Subject.COUPLING,
                outcome,
                outcome == Outcome.UNTESTED
                        ? "Coupling across trials at each time, not tested."
                        : "Significant stretches: " + String.join(", ", counts) + ".",
                found.run().advice());
    }

    /** For a view whose values have no test. */
    public static Headline untested(String finding, List<Advice> advice) {
        return new Headline(Subject.COUPLING, Outcome.UNTESTED, finding, advice);
    }

    private static Outcome outcome(DoubleStream p, Run run) {
        return Outcome.of(p, run.settings().level());
    }

    private static long significant(DoubleStream p, Run run) {
        return p.filter(value -> value <= run.settings().level()).count();
    }
}
