package org.comodulo.shape;

import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;

/**
 * How cycles are measured. Start from {@link #withDefaults()}.
 *
 * @param widthMs how far to each side of an extremum its sharpness is taken
 * @param thresholdPercent the share of cycles, those of least slow amplitude, to leave out
 * @param lowPassHz the cut-off of the control
 */
public record ShapeSettings(double widthMs, double thresholdPercent, double lowPassHz) {
    public ShapeSettings {
        if (!(widthMs > 0 && widthMs <= 1000)) {
            throw new BadInputException(
                    "The sharpness width must be above 0 and at most 1000 ms, not " + Numbers.format(widthMs) + ".");
        }
        if (!(thresholdPercent >= 0 && thresholdPercent < 100)) {
            throw new BadInputException("The amplitude threshold must be a percentile from 0 to below 100, not "
                    + Numbers.format(thresholdPercent) + ".");
        }
        if (!(lowPassHz > 0) || Double.isInfinite(lowPassHz)) {
            throw new BadInputException(
                    "The low-pass cut-off must be above 0 Hz, not " + Numbers.format(lowPassHz) + ".");
        }
    }

    /** Cole's: 5 ms, every cycle, and a control at 50 Hz. */
    public static ShapeSettings withDefaults() {
        return new ShapeSettings(5, 0, 50);
    }

    public ShapeSettings withThresholdPercent(double value) {
        return new ShapeSettings(widthMs, value, lowPassHz);
    }

    public ShapeSettings withLowPassHz(double value) {
        return new ShapeSettings(widthMs, thresholdPercent, value);
    }

    /** The width in whole samples, at least 1. */
    public int widthSamples(double rateHz) {
        return (int) Math.max(1, Math.round(widthMs * rateHz / 1000));
    }
}
