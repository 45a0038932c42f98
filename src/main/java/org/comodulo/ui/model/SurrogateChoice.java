package org.comodulo.ui.model;

import org.comodulo.coupling.Settings;
import org.comodulo.stats.Surrogate;

/** The kind and number of surrogates, which the tabs of the gamma models choose apart from the others. */
public record SurrogateChoice(Surrogate surrogate, int surrogates) {
    static SurrogateChoice of(Settings settings) {
        return new SurrogateChoice(settings.surrogate(), settings.surrogates());
    }

    Settings appliedTo(Settings settings) {
        return settings.withSurrogate(surrogate).withSurrogates(surrogates);
    }
}
