package org.comodulo.ui.model;

import java.util.Optional;
import org.comodulo.recording.Span;
import org.comodulo.shape.ShapeSettings;

/**
 * What the Shape tab measures and shows.
 *
 * @param thresholdPercent the share of cycles, those of least slow amplitude, to leave out
 * @param lowPassed whether the low-pass control stands in place of the raw signal
 * @param compared a second span to lay over the selected one
 */
public record ShapeChoices(int thresholdPercent, boolean lowPassed, Optional<Span> compared) {
    static final ShapeChoices USUAL = new ShapeChoices(0, false, Optional.empty());

    public ShapeSettings settings() {
        return ShapeSettings.withDefaults().withThresholdPercent(thresholdPercent);
    }

    public ShapeChoices withThresholdPercent(int value) {
        return new ShapeChoices(value, lowPassed, compared);
    }

    public ShapeChoices withLowPassed(boolean value) {
        return new ShapeChoices(thresholdPercent, value, compared);
    }

    public ShapeChoices withCompared(Optional<Span> value) {
        return new ShapeChoices(thresholdPercent, lowPassed, value);
    }
}
