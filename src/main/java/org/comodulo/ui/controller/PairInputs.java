package org.comodulo.ui.controller;

import java.util.List;
import java.util.function.Consumer;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Page;

/** What the measures of one pair of bands are computed from. */
public record PairInputs(Selection selection, Band slow, Band fast, Settings settings, List<Measure> measures) {
    public static PairInputs of(Choices now, List<Measure> measures) {
        return new PairInputs(now.selection(), now.slow(), now.fast(), now.settingsOn(Page.COUPLING), measures);
    }

    /** Hands over the untested values first. */
    public Coupling analyse(Work work, Consumer<Coupling> early) {
        return Results.valuesFirst(
                settings, work, early, used -> Coupling.analyse(selection, slow, fast, measures, used, work));
    }
}
