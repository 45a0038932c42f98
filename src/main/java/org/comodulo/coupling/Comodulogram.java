package org.comodulo.coupling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.Memory;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A measure over a grid of slow and fast bands (Onslow's PACgram), tested with the same surrogate draws in every cell.
 *
 * @param cells ordered by phase frequency, then by amplitude frequency
 */
public record Comodulogram(Run run, MapSettings map, List<Cell> cells) {
    /**
     * One cell. A masked cell has no bands, NaN for every number, and its reason in {@link Estimate#obstacle()}.
     *
     * @param pCorrected p after the map's correction for its many cells
     */
    public record Cell(
            double phaseHz,
            double amplitudeHz,
            @Nullable Band slow,
            @Nullable Band fast,
            Estimate estimate,
            double pCorrected) {
        public boolean isMasked() {
            return estimate.obstacle() != null;
        }
    }

    /**
     * Computes the map. A flat channel masks every cell and gives a warning.
     *
     * @throws BadInputException if no cell's bands are possible at this rate and over this span
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public static Comodulogram compute(Selection selection, MapSettings map, Settings settings, Work work) {
        return new MapAnalysis(selection, map, settings, Memory.bandBudgetBytes(), work).compute();
    }

    public Cell cell(int phaseIndex, int amplitudeIndex) {
        return cells.get(phaseIndex * map.amplitude().size()
                + Objects.checkIndex(amplitudeIndex, map.amplitude().size()));
    }

    public boolean isSignificant(Cell cell) {
        return cell.pCorrected() <= run.settings().level();
    }

    public long significantCount() {
        return cells.stream().filter(this::isSignificant).count();
    }

    /** The cell of largest absolute value: among the significant ones if there are any. Empty if all are masked. */
    public Optional<Cell> peak() {
        return cells.stream()
                .filter(cell -> !cell.isMasked())
                .max(Comparator.comparing(this::isSignificant)
                        .thenComparingDouble(cell -> Math.abs(cell.estimate().value())));
    }

    /** One number of every cell, as {@code [phase][amplitude]}. */
    public double[][] matrix(ToDoubleFunction<Cell> number) {
        int columns = map.amplitude().size();
        return IntStream.range(0, map.phase().size())
                .mapToObj(row -> cells.subList(row * columns, (row + 1) * columns).stream()
                        .mapToDouble(number)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Everything that was used, defaults included, by the names that exports give them. */
    public Map<String, Object> describe() {
        Map<String, Object> used = run.describe();
        used.put("measure", map.measure().toString());
        if (!Measure.CLASSIC.contains(map.measure())) {
            used.put("splines", run.settings().splines());
        }
        map.describeIn(used);
        used.put("correction", map.correction().toString());
        return used;
    }
}
