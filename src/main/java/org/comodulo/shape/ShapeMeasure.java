package org.comodulo.shape;

import java.util.List;
import java.util.Locale;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.FilterBank;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.stats.Ratio;

/** The two ratios of the slow wave's shape, as measures for a time course. They have no test. */
public enum ShapeMeasure implements WindowMeasure {
    /** The extrema sharpness ratio. */
    ESR,
    /** The rise-decay steepness ratio. */
    RDSR;

    @Override
    public String label() {
        return name();
    }

    public Ratio of(Cycles cycles) {
        return this == ESR ? cycles.esr() : cycles.rdsr();
    }

    /** The cycles of a selection with the default settings of their shape, or a refusal if there are too few. */
    public static Cycles cycles(Selection window, Band slow, Settings settings, Work work) {
        List<Wave> waves = WaveShape.waves(new FilterBank(window, slow, null, settings), slow, null, work);
        if (waves.isEmpty()) {
            throw new BadInputException("Channel " + window.phase().name() + " is flat over " + window.span()
                    + ", so it has no cycles. Choose another channel or span.");
        }
        return Cycles.of(waves, slow, ShapeSettings.withDefaults(), settings.seed());
    }

    @Override
    public Estimate inWindow(Selection window, Band slow, Band fast, Settings settings, Work work) {
        return Estimate.untested(of(cycles(window, slow, settings, work)).value());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
