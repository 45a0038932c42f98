package org.comodulo.coupling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.Memory;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A coupling measure over a grid of phase bands and amplitude bands, which is the PACgram of Onslow et al. (2011).
 * Every cell is taken over the same samples, and tested with the same surrogate draws.
 *
 * @param run the data, the settings and the warnings
 * @param map the grids, the measure and the correction
 * @param cells the cells, ordered by phase frequency and then by amplitude frequency
 */
public record Comodulogram(Run run, MapSettings map, List<Cell> cells) {
    /**
     * One cell. A masked cell has no bands, NaN for its value, z and p-values, and its reason in
     * {@link Estimate#obstacle()}.
     *
     * @param phaseHz the centre of the phase band, in hertz
     * @param amplitudeHz the centre of the amplitude band, in hertz
     * @param slow the phase band, or null if the cell is masked
     * @param fast the amplitude band, or null if the cell is masked
     * @param estimate the measure with its uncorrected test
     * @param pCorrected the p-value after the map's correction for its many cells
     */
    public record Cell(
            double phaseHz,
            double amplitudeHz,
            @Nullable Band slow,
            @Nullable Band fast,
            Estimate estimate,
            double pCorrected) {
        /** {@return whether the cell has no value} A masked cell is never significant. */
        public boolean isMasked() {
            return estimate.obstacle() != null;
        }
    }

    /**
     * Computes and tests the map. A cell is masked if a band reaches 0 Hz or the Nyquist frequency, its bands overlap,
     * the span is too short for it, or its measure is undefined. A flat channel masks every cell and gives a warning.
     *
     * @param selection the channels and the time to analyse
     * @param map the grids, the measure and the correction
     * @param settings how to filter and how to test
     * @param work the threads, the progress and the cancellation
     * @return the map
     * @throws BadInputException if no cell's bands are possible at this rate and over this span, or if the channels,
     *     the span, the trials or the memory do not allow the analysis, as in {@link Coupling#analyse}
     * @throws CancellationException if the work is cancelled
     */
    public static Comodulogram compute(Selection selection, MapSettings map, Settings settings, Work work) {
        return new MapAnalysis(selection, map, settings, Memory.bandBudgetBytes(), work).compute();
    }

    /**
     * Finds a cell by its place in the grids.
     *
     * @param phaseIndex the index in the phase grid, from 0
     * @param amplitudeIndex the index in the amplitude grid, from 0
     * @return the cell
     * @throws IndexOutOfBoundsException if an index is outside its grid
     */
    public Cell cell(int phaseIndex, int amplitudeIndex) {
        return cells.get(phaseIndex * map.amplitude().size()
                + Objects.checkIndex(amplitudeIndex, map.amplitude().size()));
    }

    /**
     * Tells whether a cell is significant after the correction.
     *
     * @param cell a cell of this map
     * @return true if its corrected p-value is at or below the significance level
     */
    public boolean isSignificant(Cell cell) {
        return cell.pCorrected() <= run.settings().level();
    }

    /** {@return the number of cells that are significant after the correction} */
    public long significantCount() {
        return cells.stream().filter(this::isSignificant).count();
    }

    /**
     * Finds the cell of largest absolute value, among the significant ones if there are any.
     *
     * @return the cell, or empty if all are masked
     */
    public Optional<Cell> peak() {
        return cells.stream()
                .filter(cell -> !cell.isMasked())
                .max(Comparator.comparing(this::isSignificant)
                        .thenComparingDouble(cell -> Math.abs(cell.estimate().value())));
    }

    /**
     * Collects one number from every cell.
     *
     * @param number the number to take, such as {@code Cell::pCorrected}
     * @return a new array, indexed as {@code [phase][amplitude]}
     */
    public double[][] matrix(ToDoubleFunction<Cell> number) {
        int columns = map.amplitude().size();
        return IntStream.range(0, map.phase().size())
                .mapToObj(row -> cells.subList(row * columns, (row + 1) * columns).stream()
                        .mapToDouble(number)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** {@return everything that was used, defaults included, by the names that exports give it} */
    public Map<String, Object> describe() {
        Map<String, Object> used = run.describe();
        used.put("measure", map.measure().toString());
        if (!Measure.CLASSIC.contains(map.measure())) {
            used.put("splines", run.settings().splines());
        }
        map.describeIn(used);
        Chunks.describeIn(used, run, List.of(map.measure()));
        used.put("correction", map.correction().toString());
        return used;
    }
}
