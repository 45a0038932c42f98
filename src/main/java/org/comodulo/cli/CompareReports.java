package org.comodulo.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.compare.ChannelGrid;
import org.comodulo.analysis.compare.ChannelMapFigure;
import org.comodulo.analysis.compare.TrialFigures;
import org.comodulo.analysis.compare.TrialTables;
import org.comodulo.coupling.ChannelComparison;
import org.comodulo.coupling.Conditions;
import org.comodulo.coupling.Difference;
import org.comodulo.coupling.DifferenceMap;
import org.comodulo.coupling.EventRelated;
import org.comodulo.coupling.Trial;
import org.comodulo.coupling.TrialFlaw;
import org.comodulo.coupling.TrialValue;
import org.comodulo.io.Table;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Numbers;
import org.jspecify.annotations.Nullable;

/** What the compare command gives out for each of its views. */
final class CompareReports {
    private static final int LISTED = 20;

    private CompareReports() {}

    /** The channels on a grid or, without one, the first channel's trials. */
    static Report of(ChannelComparison found, @Nullable ChannelGrid grid) {
        List<ChannelComparison.Row> rows = found.rows();
        Map<String, Object> fields = Json.object(
                "channels",
                rows.stream().map(row -> row.selection().phase().name()).toList());
        addDifferences(
                fields,
                number -> rows.stream()
                        .map(ChannelComparison.Row::difference)
                        .map(number)
                        .toList());
        fields.put("a", perTrial(rows.stream().map(ChannelComparison.Row::a).toList()));
        fields.put("b", perTrial(rows.stream().map(ChannelComparison.Row::b).toList()));
        Provenance provenance = new Provenance(found.describe(), found.run().warnings());
        String text = heading(found.conditions()) + found.measure().label() + ", phase " + found.slow() + ", amplitude "
                + found.fast() + "\n\n" + strongest(TrialTables.channels(found), "channels");
        if (grid == null) {
            return new Report(
                            fields,
                            provenance,
                            text,
                            () -> TrialTables.trials(found.measure(), rows),
                            () -> TrialFigures.trials(found, rows.get(0)))
                    .under(Headlines.of(found), found.run().settings());
        }
        return new Report(
                        fields,
                        provenance.with("grid", grid.toString()),
                        text,
                        () -> TrialTables.channels(found),
                        () -> ChannelMapFigure.of(found, grid, null))
                .under(Headlines.of(found), found.run().settings());
    }

    static Report of(DifferenceMap map) {
        int perPhase = map.map().amplitude().size();
        Map<String, Object> fields = Json.object(
                "phaseHz",
                map.map().phase().centresHz(),
                "amplitudeHz",
                map.map().amplitude().centresHz());
        addDifferences(
                fields,
                number -> IntStream.range(0, map.map().phase().size())
                        .mapToObj(p -> IntStream.range(0, perPhase)
                                .mapToObj(f -> number.apply(map.cell(p, f).difference()))
                                .toList())
                        .toList());
        List<Map<String, Object>> masked = new ArrayList<>();
        map.cells()
                .forEach(cell -> Optional.ofNullable(cell.obstacle())
                        .ifPresent(reason -> masked.add(Json.object(
                                "phaseHz", cell.phaseHz(), "amplitudeHz", cell.amplitudeHz(), "reason", reason))));
        fields.put("masked", masked);
        fields.put("a", Json.object("leftOut", leftOut(TrialValue.leftOut(map.a()))));
        fields.put("b", Json.object("leftOut", leftOut(TrialValue.leftOut(map.b()))));
        String text = heading(map.conditions()) + map.map().measure().label() + " in "
                + map.cells().size() + " cells, "
                + masked.size() + " masked, "
                + (map.run().settings().surrogates() == 0
                        ? "not permuted"
                        : map.significantCount() + " significant by permutation")
                + "\n\n" + strongest(TrialTables.of(map), "cells");
        return new Report(
                        fields,
                        new Provenance(map.describe(), map.run().warnings()),
                        text,
                        () -> TrialTables.of(map),
                        () -> TrialFigures.map(map))
                .under(Headlines.of(map), map.run().settings());
    }

    static Report of(EventRelated found) {
        Map<String, Object> fields = new LinkedHashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (EventRelated.Course course : found.courses()) {
            List<double[]> stretches = found.significantS(course);
            fields.put(
                    fields.isEmpty() ? "a" : "b",
                    Json.object(
                            "n",
                            course.used(),
                            "timeS",
                            course.timeS(),
                            "rho",
                            course.rho(),
                            "p",
                            course.p(),
                            "pCorrected",
                            course.pCorrected(),
                            "significantS",
                            stretches,
                            "leftOut",
                            leftOut(course.leftOut())));
            int peak = IntStream.range(0, course.rho().length)
                    .filter(t -> Double.isFinite(course.rho()[t]))
                    .boxed()
                    .max(Comparator.comparingDouble(t -> course.rho()[t]))
                    .orElse(0);
            rows.add(List.of(
                    course.trials().name(),
                    course.used(),
                    course.rho()[peak],
                    course.timeS()[peak],
                    course.pCorrected()[peak],
                    stretches.stream()
                            .map(each -> Numbers.format(each[0], 4) + ":" + Numbers.format(each[1], 4))
                            .collect(Collectors.joining(" "))));
        }
        String text = "Event-related coupling, " + Labels.channels(found.run().selection()) + ", phase " + found.slow()
                + ", amplitude " + found.fast() + "\n\n"
                + TextTable.of(List.of("trials", "n", "peak_rho", "at_s", "p_corrected", "significant_s"), rows);
        return new Report(
                        fields,
                        new Provenance(found.describe(), found.run().warnings()),
                        text,
                        () -> TrialTables.of(found),
                        () -> TrialFigures.eventRelated(found))
                .under(Headlines.of(found), found.run().settings());
    }

    /** {@code laidOut} gives one number of every channel or cell. */
    private static void addDifferences(
            Map<String, Object> fields, Function<Function<Difference, Object>, Object> laidOut) {
        fields.put("nA", laidOut.apply(Difference::countA));
        fields.put("nB", laidOut.apply(Difference::countB));
        fields.put("meanA", laidOut.apply(Difference::meanA));
        fields.put("meanB", laidOut.apply(Difference::meanB));
        fields.put("difference", laidOut.apply(Difference::value));
        fields.put("t", laidOut.apply(Difference::t));
        fields.put("df", laidOut.apply(each -> Optional.of(each.contrast().df()).filter(df -> df > 0)));
        fields.put("p", laidOut.apply(each -> each.contrast().p()));
        fields.put("pBonferroni", laidOut.apply(Difference::pBonferroni));
        fields.put("pPermutation", laidOut.apply(Difference::pPermutation));
        fields.put("pCorrected", laidOut.apply(Difference::pCorrected));
    }

    private static Map<String, Object> perTrial(List<List<TrialValue>> byChannel) {
        Function<ToDoubleFunction<TrialValue>, List<double[]>> each = number -> byChannel.stream()
                .map(trials -> trials.stream().mapToDouble(number).toArray())
                .toList();
        List<Trial> trials = byChannel.get(0).stream().map(TrialValue::trial).toList();
        return Json.object(
                "trial", trials.stream().map(Trial::number).toList(),
                "onsetS", trials.stream().map(Trial::onsetS).toList(),
                "value", each.apply(TrialValue::value),
                "analysedS", each.apply(TrialValue::analysedS),
                "leftOut",
                        byChannel.stream()
                                .map(TrialValue::leftOut)
                                .map(CompareReports::leftOut)
                                .toList());
    }

    private static List<Map<String, Object>> leftOut(Map<Trial, TrialFlaw> trials) {
        return trials.entrySet().stream()
                .map(entry -> Json.object(
                        "trial",
                        entry.getKey().number(),
                        "reason",
                        entry.getValue().toString()))
                .toList();
    }

    private static String heading(Conditions conditions) {
        return "A: " + conditions.a().name() + "; B: " + conditions.b().name()
                + (conditions.isPaired() ? "; paired\n" : "\n");
    }

    /** The rows of least p, without the reasons for masks. */
    private static String strongest(Table table, String things) {
        int p = table.header().indexOf("p");
        int width = table.header().indexOf("p_corrected") + 1;
        List<List<Object>> rows = table.rows().stream()
                .sorted(Comparator.comparingDouble(row -> (Double) row.get(p)))
                .map(row -> row.subList(0, width))
                .toList();
        return TextTable.first(
                LISTED, table.header().subList(0, width), rows, "more " + things + "; --json and --out give them all");
    }
}
