package org.comodulo.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.analysis.SettingsOptions;
import org.comodulo.stats.Contrast;
import org.comodulo.stats.RankCorrelation;

/**
 * One quantity against a score or another measure.
 *
 * @param overall with one point for each subject, which is its mean over its levels
 * @param byLevel within each level, if there are several
 * @param change between the changes from B to A, in a paired design in which both vary
 */
public record Correlations(
        RankCorrelation overall, Map<String, RankCorrelation> byLevel, Optional<RankCorrelation> change) {
    static Correlations of(ToDoubleFunction<Subject> x, ToDoubleFunction<Subject> y, Groups groups, Study study) {
        Function<List<double[]>, RankCorrelation> correlate = points -> RankCorrelation.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                        points.stream().mapToDouble(point -> point[1]).toArray(),
                study.values().get(StudyOptions.PERMUTATIONS), study.values().get(SettingsOptions.SEED));
        Function<List<Subject>, double[]> mean = entries -> new double[] {
            Contrast.mean(entries.stream().mapToDouble(x).toArray()),
            Contrast.mean(entries.stream().mapToDouble(y).toArray())
        };
        Map<String, RankCorrelation> byLevel = new LinkedHashMap<>();
        for (int place = 0;
                groups.levels().size() > 1 && place < groups.levels().size();
                place++) {
            byLevel.put(
                    groups.levels().get(place),
                    correlate.apply(
                            groups.at(place).stream().map(List::of).map(mean).toList()));
        }
        List<Subject> a = groups.paired() ? groups.at(0) : List.of();
        List<Subject> b = groups.paired() ? groups.at(1) : List.of();
        RankCorrelation change = correlate.apply(IntStream.range(0, a.size())
                .mapToObj(i -> new double[] {
                    x.applyAsDouble(a.get(i)) - x.applyAsDouble(b.get(i)),
                    y.applyAsDouble(a.get(i)) - y.applyAsDouble(b.get(i))
                })
                .toList());
        return new Correlations(
                correlate.apply(groups.bySubject().stream().map(mean).toList()),
                byLevel,
                Optional.of(change).filter(found -> !Double.isNaN(found.spearman())));
    }

    /** The p that decides, which is the larger of the two since Student's is too small for few subjects. */
    public double p() {
        return Double.isNaN(overall.pPermutation()) ? overall.p() : Math.max(overall.p(), overall.pPermutation());
    }
}
