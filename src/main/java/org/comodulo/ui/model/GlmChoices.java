package org.comodulo.ui.model;

import java.util.Optional;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.GlmCoupling;
import org.jspecify.annotations.Nullable;

/** What the Surfaces tab adds to the selection. The conditions are those to compare, once both are chosen. */
public record GlmChoices(
        SurrogateChoice test,
        GlmCoupling.IntervalKind interval,
        @Nullable Condition first,
        @Nullable Condition second) {
    static final GlmChoices USUAL = new GlmChoices(
            SurrogateChoice.of(GlmCoupling.defaultSettings()), GlmCoupling.IntervalKind.BLOCKS, null, null);

    GlmChoices withTest(SurrogateChoice value) {
        return new GlmChoices(value, interval, first, second);
    }

    public GlmChoices withInterval(GlmCoupling.IntervalKind value) {
        return new GlmChoices(test, value, first, second);
    }

    /** Condition 0 or 1. */
    public Optional<Condition> condition(int index) {
        return Optional.ofNullable(index == 0 ? first : second);
    }

    public GlmChoices withCondition(int index, @Nullable Condition value) {
        return new GlmChoices(test, interval, index == 0 ? value : first, index == 0 ? second : value);
    }
}
