package org.comodulo.ui.view;

import java.util.List;
import org.comodulo.coupling.Run;
import org.comodulo.plot.Provenance;
import org.comodulo.ui.model.Choices;

/** What made the figures that show the signal itself and not a result. */
final class Provenances {
    private Provenances() {}

    static Provenance of(Choices choices) {
        return new Provenance(
                new Run(choices.selection(), choices.settings(), 0, List.of())
                        .describeFiltering(choices.slow(), choices.fast()),
                List.of());
    }
}
