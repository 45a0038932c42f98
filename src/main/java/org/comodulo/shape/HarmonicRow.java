package org.comodulo.shape;

import java.util.Optional;
import org.comodulo.coupling.AmplitudeWidth;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;

/**
 * One row of a comodulogram: Tort's index of the fast activity against phase frequencies from 0.75 to 3.25 times the
 * slow rhythm's, in steps of a quarter.
 *
 * @param fast the amplitude band, raised and widened where it could not hold a modulation at twice the rhythm's
 *     frequency
 * @param map the row, as a map with that one amplitude band
 */
public record HarmonicRow(Band fast, Comodulogram map) {
    private static final int STEPS_PER_HARMONIC = 4;
    private static final int FIRST_STEP = 3;
    private static final int LAST_STEP = 13;

    /** Empty if the rate or the span leaves no room for it. */
    static Optional<HarmonicRow> of(Selection selection, double rhythmHz, Band fast, Settings settings, Work work) {
        double stepHz = Math.rint(1000 * rhythmHz / STEPS_PER_HARMONIC) / 1000;
        double loHz = Math.max(fast.loHz(), Math.ceil(2.5 * rhythmHz));
        double hiHz = Math.min(
                Math.max(fast.hiHz(), Math.ceil(loHz + 4 * rhythmHz)),
                Math.max(fast.hiHz(), 0.42 * selection.amplitude().rateHz()));
        try {
            Band band = new Band(loHz, hiHz);
            MapSettings row = MapSettings.of(
                            new Grid(FIRST_STEP * stepHz, LAST_STEP * stepHz, stepHz),
                            new Grid(band.centreHz(), band.centreHz(), 1))
                    .withPhaseWidthHz(2 * stepHz)
                    .withAmplitudeWidth(new AmplitudeWidth.Fixed(band.widthHz()));
            return Optional.of(new HarmonicRow(band, Comodulogram.compute(selection, row, settings, work)));
        } catch (BadInputException noRoom) {
            return Optional.empty();
        }
    }

    /** The cell at twice the slow rhythm's frequency. */
    Estimate atHarmonic() {
        return map.cell(2 * STEPS_PER_HARMONIC - FIRST_STEP, 0).estimate();
    }
}
