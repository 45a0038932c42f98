package org.comodulo.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.io.Table;
import org.comodulo.recording.Span;

/** The numbers of results and figures as tables. */
public final class Tables {
    private Tables() {}

    /** One row for each cell. */
    public static Table of(Comodulogram map) {
        List<List<Object>> rows = map.cells().stream()
                .map(cell -> List.<Object>of(
                        cell.phaseHz(),
                        cell.amplitudeHz(),
                        cell.estimate().value(),
                        cell.estimate().z(),
                        cell.estimate().p(),
                        cell.pCorrected(),
                        Objects.requireNonNullElse(cell.estimate().obstacle(), "")))
                .toList();
        return new Table(
                List.of(),
                List.of(
                        "phase_hz",
                        "amplitude_hz",
                        map.map().measure().toString(),
                        "z",
                        "p",
                        "p_corrected",
                        "masked_because"),
                rows);
    }

    /** One row for each measure, and one for the preferred phase. */
    public static Table of(Coupling coupling) {
        List<List<Object>> rows = new ArrayList<>();
        coupling.estimates()
                .forEach((measure, estimate) ->
                        rows.add(List.of(measure.toString(), estimate.value(), estimate.z(), estimate.p())));
        rows.add(List.of("preferred-phase-deg", coupling.preferredPhaseDeg(), Double.NaN, Double.NaN));
        return new Table(List.of(), List.of("measure", "value", "z", "p"), rows);
    }

    /** One row for each channel, measure and window. */
    public static Table of(TimeCourse course) {
        List<List<Object>> rows = new ArrayList<>();
        for (TimeCourse.Track track : course.tracks()) {
            for (int m = 0; m < track.points().size(); m++) {
                for (int w = 0; w < course.windows().size(); w++) {
                    TimeCourse.Point point = track.points().get(m).get(w);
                    Span window = course.windows().get(w);
                    rows.add(List.of(
                            track.name(),
                            course.request().measures().get(m).toString(),
                            window.fromS(),
                            window.toS(),
                            point.value(),
                            point.interval().lo(),
                            point.interval().hi(),
                            point.z(),
                            point.p(),
                            point.pCorrected()));
                }
            }
        }
        return new Table(
                List.of(),
                List.of("channel", "measure", "from_s", "to_s", "value", "ci_lo", "ci_hi", "z", "p", "p_corrected"),
                rows);
    }

    /** One row for each value: what its first and second index stand for, then the value. */
    public static Table ofCells(
            List<String> header, IntFunction<Object> first, IntFunction<Object> second, double[][] values) {
        return new Table(
                List.of(),
                header,
                IntStream.range(0, values.length)
                        .boxed()
                        .flatMap(i -> IntStream.range(0, values[i].length)
                                .mapToObj(j -> List.of(first.apply(i), second.apply(j), values[i][j])))
                        .toList());
    }

    /** Columns of equal length side by side. */
    public static Table ofColumns(List<String> header, double[]... columns) {
        return new Table(
                List.of(),
                header,
                IntStream.range(0, columns[0].length)
                        .mapToObj(row -> Arrays.stream(columns)
                                .<Object>map(column -> column[row])
                                .toList())
                        .toList());
    }
}
