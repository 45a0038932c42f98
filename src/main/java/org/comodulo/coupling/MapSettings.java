package org.comodulo.coupling;

import java.util.Map;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.stats.Correction;

/**
 * What a comodulogram's cells are, what is measured in them, and how their number is corrected for. Start from
 * {@link #withDefaults()} or {@link #of}.
 *
 * @param phase the centres of the phase bands
 * @param amplitude the centres of the amplitude bands
 * @param phaseWidthHz the width of every phase band, in hertz
 * @param amplitudeWidth how wide the amplitude bands are
 * @param measure what is computed in each cell
 * @param correction how the p-values are corrected for the many cells
 */
public record MapSettings(
        Grid phase,
        Grid amplitude,
        double phaseWidthHz,
        AmplitudeWidth amplitudeWidth,
        Measure measure,
        Correction correction) {
    /**
     * Creates the settings of a map.
     *
     * @throws BadInputException if the phase width is not finite and above 0 Hz
     */
    public MapSettings {
        if (!(phaseWidthHz > 0) || Double.isInfinite(phaseWidthHz)) {
            throw new BadInputException(
                    "The phase width must be above 0 Hz, not " + Numbers.format(phaseWidthHz) + ".");
        }
    }

    /**
     * Gives the standard map, with the other settings as in {@link #of}.
     *
     * @return phase from 3 to 20 Hz in steps of 1 Hz, by amplitude from 40 to 200 Hz in steps of 5 Hz
     */
    public static MapSettings withDefaults() {
        return of(new Grid(3, 20, 1), new Grid(40, 200, 5));
    }

    /**
     * Maps Tort's index, with phase bands 2 Hz wide, the automatic amplitude width and the max correction.
     *
     * @param phase the centres of the phase bands
     * @param amplitude the centres of the amplitude bands
     * @return those settings on these grids
     */
    public static MapSettings of(Grid phase, Grid amplitude) {
        return new MapSettings(phase, amplitude, 2, new AmplitudeWidth.Auto(), Measure.TORT, Correction.MAX);
    }

    /**
     * Sets both grids.
     *
     * @param phaseGrid the centres of the phase bands
     * @param amplitudeGrid the centres of the amplitude bands
     * @return a copy with those grids
     */
    public MapSettings withGrids(Grid phaseGrid, Grid amplitudeGrid) {
        return new MapSettings(phaseGrid, amplitudeGrid, phaseWidthHz, amplitudeWidth, measure, correction);
    }

    /**
     * Sets the width of every phase band.
     *
     * @param value the width, in hertz
     * @return a copy with that width
     * @throws BadInputException if the width is not finite and above 0 Hz
     */
    public MapSettings withPhaseWidthHz(double value) {
        return new MapSettings(phase, amplitude, value, amplitudeWidth, measure, correction);
    }

    /**
     * Sets how wide the amplitude bands are.
     *
     * @param value the rule for their width
     * @return a copy with that rule
     */
    public MapSettings withAmplitudeWidth(AmplitudeWidth value) {
        return new MapSettings(phase, amplitude, phaseWidthHz, value, measure, correction);
    }

    /**
     * Sets what is computed in each cell.
     *
     * @param value the measure
     * @return a copy with that measure
     */
    public MapSettings withMeasure(Measure value) {
        return new MapSettings(phase, amplitude, phaseWidthHz, amplitudeWidth, value, correction);
    }

    /**
     * Sets how the p-values are corrected for the many cells.
     *
     * @param value the correction
     * @return a copy with that correction
     */
    public MapSettings withCorrection(Correction value) {
        return new MapSettings(phase, amplitude, phaseWidthHz, amplitudeWidth, measure, value);
    }

    /** Adds the cells' layout to a result's settings. */
    void describeIn(Map<String, Object> used) {
        used.put("phaseGrid", phase.toString());
        used.put("amplitudeGrid", amplitude.toString());
        used.put("phaseWidthHz", phaseWidthHz);
        used.put("amplitudeWidth", amplitudeWidth.toString());
        if (!(amplitudeWidth instanceof AmplitudeWidth.Adaptive)) {
            used.put("amplitudeWidthHz", amplitudeWidthHz(phase.firstHz()));
        }
    }

    /**
     * Gives the width of the amplitude bands that go with one phase frequency.
     *
     * @param phaseHz the centre of the phase band, in hertz
     * @return the width, in hertz
     */
    public double amplitudeWidthHz(double phaseHz) {
        return amplitudeWidth.widthHz(phaseHz, phase.centreHz(phase.size() - 1));
    }
}
