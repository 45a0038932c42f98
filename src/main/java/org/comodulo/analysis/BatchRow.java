package org.comodulo.analysis;

import java.util.List;
import java.util.Optional;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Band;
import org.jspecify.annotations.Nullable;

/**
 * One number in a batch's table. What was not computed is NaN.
 *
 * @param more a cell for each of the analysis's {@link Analysis#batchColumns}
 */
public record BatchRow(
        Selection selection,
        Band slow,
        Optional<Band> fast,
        String measure,
        double value,
        double z,
        double p,
        double pCorrected,
        double preferredPhaseDeg,
        List<Object> more) {
    /** A value that has no test. */
    public static BatchRow of(Selection selection, Band slow, @Nullable Band fast, Object measure, double value) {
        return new BatchRow(
                selection,
                slow,
                Optional.ofNullable(fast),
                measure.toString(),
                value,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                List.of());
    }

    public BatchRow withTest(double score, double uncorrected, double corrected) {
        return new BatchRow(
                selection, slow, fast, measure, value, score, uncorrected, corrected, preferredPhaseDeg, more);
    }

    public BatchRow withPreferredPhaseDeg(double degrees) {
        return new BatchRow(selection, slow, fast, measure, value, z, p, pCorrected, degrees, more);
    }

    public BatchRow withMore(Object... cells) {
        return new BatchRow(selection, slow, fast, measure, value, z, p, pCorrected, preferredPhaseDeg, List.of(cells));
    }
}
