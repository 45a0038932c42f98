package org.comodulo.study.output;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.comodulo.analysis.JsonParts;
import org.comodulo.coupling.MapSettings;
import org.comodulo.recording.Warning;
import org.comodulo.shape.Lean;
import org.comodulo.stats.Angles;
import org.comodulo.stats.GroupClusters;
import org.comodulo.stats.GroupTest;
import org.comodulo.stats.RankCorrelation;
import org.comodulo.study.Comparison;
import org.comodulo.study.GroupMap;
import org.comodulo.study.Groups;
import org.comodulo.study.Measured;
import org.comodulo.study.Quantity;
import org.comodulo.study.StudyResult;
import org.comodulo.study.Subject;
import org.jspecify.annotations.Nullable;

/** The keys of a study's JSON. Those of a map are absent where there is none. */
record StudyJson(
        String headline,
        Optional<String> design,
        List<String> levels,
        double pieceS,
        List<Value> subjects,
        List<Absent> leftOut,
        List<String> failed,
        Map<String, Tested> tests,
        Map<String, Correlated> correlations,
        Map<String, Phase> phases,
        @JsonUnwrapped @Nullable Maps maps) {
    record Value(
            String subject,
            String level,
            Map<String, Double> values,
            double score,
            double preferredPhaseDeg,
            Optional<String> summary,
            List<Warning> warnings,
            List<String> files,
            int pieces) {}

    record Absent(String subject, String level, String reason, boolean excluded) {}

    record Tested(
            double t,
            double df,
            double pT,
            double pRank,
            double pPermutation,
            double effect,
            Optional<List<Double>> ci,
            double cohenD,
            String transform,
            List<Integer> n,
            boolean exact) {}

    record Correlated(
            @JsonUnwrapped RankCorrelation overall,
            Map<String, RankCorrelation> byLevel,
            Optional<RankCorrelation> change) {}

    record Phase(double meanDeg, double resultant, double pRayleigh, int n) {}

    record Maps(
            double[] phaseHz,
            double[] amplitudeHz,
            Map<String, double[][]> means,
            Optional<double[][]> difference,
            Optional<double[][]> t,
            Optional<double[][]> pCorrected,
            List<Cluster> clusters) {}

    record Cluster(List<Double> phaseHz, List<Double> amplitudeHz, int cells, double mass, double p) {}

    static StudyJson of(StudyResult result, String headline) {
        Groups groups = result.groups();
        Map<String, Tested> tests = new LinkedHashMap<>();
        Map<String, Correlated> correlations = new LinkedHashMap<>();
        for (StudyResult.Finding finding : result.findings()) {
            String name = finding.quantity().name();
            finding.comparison().ifPresent(found -> tests.put(name, tested(finding.quantity(), found)));
            finding.correlations()
                    .ifPresent(found ->
                            correlations.put(name, new Correlated(found.overall(), found.byLevel(), found.change())));
        }
        Map<String, Phase> phases = new LinkedHashMap<>();
        for (int place = 0; result.study().hasBands() && place < groups.levels().size(); place++) {
            Angles angles = groups.phases(place);
            phases.put(
                    groups.levels().get(place),
                    new Phase(
                            Math.toDegrees(angles.meanRadians()),
                            angles.resultant(),
                            angles.rayleighP(),
                            angles.radians().length));
        }
        return new StudyJson(
                headline,
                design(groups),
                groups.levels(),
                result.measurements().pieceS(),
                groups.subjects().stream()
                        .map(subject -> value(result, subject))
                        .toList(),
                groups.leftOut().stream()
                        .map(each -> new Absent(
                                each.subject().name(), each.subject().level(), each.reason(), each.excluded()))
                        .toList(),
                result.measurements().failures(result.study().table()),
                tests,
                correlations,
                phases,
                result.map().map(map -> maps(map, groups)).orElse(null));
    }

    static Optional<String> design(Groups groups) {
        return Optional.of(groups.paired() ? "paired" : "unpaired").filter(design -> groups.compares());
    }

    private static Tested tested(Quantity quantity, Comparison found) {
        GroupTest test = found.test();
        return new Tested(
                test.t(),
                test.df(),
                test.pT(),
                test.pRank(),
                test.pPermutation(),
                test.effect(),
                JsonParts.interval(test.ci()),
                test.cohenD(),
                quantity.transform().formula(),
                List.of(found.countA(), found.countB()),
                found.relabellings().isExact());
    }

    private static Value value(StudyResult result, Subject subject) {
        Map<String, Double> values = new LinkedHashMap<>();
        result.findings().forEach(finding -> values.put(finding.quantity().name(), subject.value(finding.quantity())));
        return new Value(
                subject.name(),
                subject.level(),
                values,
                subject.score(),
                subject.preferredPhaseDeg(),
                subject.lean().map(Lean::toString),
                subject.notes().stream().map(Measured.Note::warning).toList(),
                StudyTables.files(result, subject),
                subject.pieces());
    }

    private static Maps maps(GroupMap map, Groups groups) {
        Function<double[], double[][]> rows = cells -> byPhase(cells, map.layout());
        Map<String, double[][]> means = new LinkedHashMap<>();
        IntStream.range(0, groups.levels().size())
                .forEach(place -> means.put(
                        groups.levels().get(place), rows.apply(map.means().get(place))));
        return new Maps(
                map.layout().phase().centresHz(),
                map.layout().amplitude().centresHz(),
                means,
                Optional.of(map)
                        .filter(both -> groups.compares())
                        .map(both -> MathArrays.ebeSubtract(
                                both.means().get(0), both.means().get(1)))
                        .map(rows),
                map.test().map(GroupClusters::t).map(rows),
                map.test().map(GroupClusters::p).map(rows),
                map.clusters().stream()
                        .map(each -> new Cluster(
                                each.extent().phaseHz(),
                                each.extent().amplitudeHz(),
                                each.cells().size(),
                                each.mass(),
                                each.p()))
                        .toList());
    }

    /** A map's cells as {@code [phase][amplitude]}. */
    static double[][] byPhase(double[] cells, MapSettings layout) {
        int columns = layout.amplitude().size();
        return IntStream.range(0, layout.phase().size())
                .mapToObj(row -> Arrays.copyOfRange(cells, row * columns, (row + 1) * columns))
                .toArray(double[][]::new);
    }
}
