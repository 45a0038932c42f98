package org.comodulo.ui.view;

import java.util.List;
import java.util.Map;
import org.comodulo.coupling.Run;
import org.comodulo.plot.Provenance;
import org.comodulo.ui.model.Choices;

/** What made the figures that show the signal itself and not a result. */
final class Provenances {
    private Provenances() {}

    static Provenance of(Choices choices) {
        Map<String, Object> used = new Run(choices.selection(), choices.settings(), 0, List.of()).describeFiltering();
        used.put("phaseHz", List.of(choices.slow().loHz(), choices.slow().hiHz()));
        used.put("amplitudeHz", List.of(choices.fast().loHz(), choices.fast().hiHz()));
        return new Provenance(used, List.of());
    }
}
