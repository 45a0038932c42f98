package org.comodulo.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.io.Table;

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

    /** Columns of equal length side by side. */
    static Table ofColumns(List<String> header, double[]... columns) {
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
