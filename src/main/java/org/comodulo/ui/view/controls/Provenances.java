package org.comodulo.ui.view.controls;

import java.util.List;
import org.comodulo.coupling.Run;
import org.comodulo.plot.export.Provenance;
import org.comodulo.ui.model.Choices;

/** What made the figures that show the signal itself and not a result. */
public final class Provenances {
    private Provenances() {}

    public static Provenance of(Choices choices) {
        return new Provenance(
                new Run(choices.selection(), choices.settings(), 0, List.of())
                        .describeFiltering(choices.slow(), choices.fast()),
                List.of());
    }
}
