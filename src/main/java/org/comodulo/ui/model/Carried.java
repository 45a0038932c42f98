package org.comodulo.ui.model;

import java.util.Map;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.registry.Entries;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;

/** What stays the same when another recording comes to the front: the bands, the settings and the view. */
record Carried(Band slow, Band fast, Settings settings, MapSettings map, Values own, Map<String, String> views) {
    static Carried from(Document document) {
        Choices now = document.choices().get();
        return new Carried(
                now.slow(),
                now.fast(),
                now.settings(),
                now.map(),
                now.own(),
                document.tabs().words());
    }

    Choices applyTo(Choices other) {
        return new Choices(
                other.source(), other.selection(), slow, fast, settings, map, Entries.sharing(other.own(), own));
    }

    /** Whether the selected channels are sampled fast enough for the bands. */
    boolean fits(Selection selection) {
        return settings.filter().obstacle(slow, selection.phase().rateHz()).isEmpty()
                && settings.filter()
                        .obstacle(fast, selection.amplitude().rateHz())
                        .isEmpty();
    }
}
