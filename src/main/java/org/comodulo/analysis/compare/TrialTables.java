package org.comodulo.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.comodulo.coupling.ChannelComparison;
import org.comodulo.coupling.Difference;
import org.comodulo.coupling.DifferenceMap;
import org.comodulo.coupling.EventRelated;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Transform;
import org.comodulo.coupling.TrialValue;
import org.comodulo.io.Table;

/** The numbers of comparisons between conditions, as tables. */
public final class TrialTables {
    private static final List<String> DIFFERENCE =
            List.of("n_a", "n_b", "mean_a", "mean_b", "t", "p", "p_bonferroni", "p_permutation", "p_corrected");

    private TrialTables() {}

    /** One row for each channel. */
    public static Table channels(ChannelComparison found) {
        return new Table(
                List.of(),
                joined(List.of("channel"), DIFFERENCE),
                found.rows().stream()
                        .map(row ->
                                joined(List.<Object>of(row.selection().phase().name()), numbers(row.difference())))
                        .toList());
    }

    /** One row for each trial of each channel, with those that are left out. */
    public static Table trials(Measure measure, List<ChannelComparison.Row> channels) {
        List<List<Object>> rows = new ArrayList<>();
        for (ChannelComparison.Row channel : channels) {
            BiConsumer<String, TrialValue> add = (condition, each) -> rows.add(List.of(
                    channel.selection().phase().name(),
                    condition,
                    each.trial().number(),
                    each.trial().span().fromS(),
                    each.analysedS(),
                    each.value(),
                    Transform.of(measure).apply(each.value()),
                    Objects.toString(each.flaw(), "")));
            channel.a().forEach(each -> add.accept("A", each));
            channel.b().forEach(each -> add.accept("B", each));
        }
        return new Table(
                List.of(),
                List.of(
                        "channel",
                        "condition",
                        "trial",
                        "from_s",
                        "analysed_s",
                        measure.toString(),
                        "transformed",
                        "left_out_because"),
                rows);
    }

    /** One row for each cell. */
    public static Table of(DifferenceMap map) {
        return new Table(
                List.of(),
                joined(joined(List.of("phase_hz", "amplitude_hz"), DIFFERENCE), List.of("masked_because")),
                map.cells().stream()
                        .map(cell -> joined(
                                joined(List.<Object>of(cell.phaseHz(), cell.amplitudeHz()), numbers(cell.difference())),
                                List.<Object>of(Objects.toString(cell.obstacle(), ""))))
                        .toList());
    }

    /** One row for each condition and time. */
    public static Table of(EventRelated found) {
        List<List<Object>> rows = new ArrayList<>();
        for (int c = 0; c < found.courses().size(); c++) {
            EventRelated.Course course = found.courses().get(c);
            for (int t = 0; t < course.timeS().length; t++) {
                rows.add(List.of(
                        c == 0 ? "A" : "B", course.timeS()[t], course.rho()[t], course.p()[t], course.pCorrected()[t]));
            }
        }
        return new Table(List.of(), List.of("condition", "time_s", "rho", "p", "p_corrected"), rows);
    }

    private static List<Object> numbers(Difference each) {
        return List.of(
                each.countA(),
                each.countB(),
                each.meanA(),
                each.meanB(),
                each.t(),
                each.contrast().p(),
                each.pBonferroni(),
                each.pPermutation(),
                each.pCorrected());
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
