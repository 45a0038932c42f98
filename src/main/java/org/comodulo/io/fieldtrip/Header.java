package org.comodulo.io.fieldtrip;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.Samples;

/** What all FieldTrip structures say about their channels. */
final class Header {
    private Header() {}

    /** Adds a channel for each label, with the unit and the type that {@code hdr} gives it. */
    static void addChannels(Draft draft, Structure data, Timing timing, IntFunction<Samples> samples) {
        List<String> labels = data.texts("label");
        List<String> recorded = data.texts("hdr.label");
        List<String> units = data.texts("hdr.chanunit");
        List<String> types = data.texts("hdr.chantype");
        for (int i = 0; i < labels.size(); i++) {
            int at = recorded.indexOf(labels.get(i));
            Function<List<String>, String> entry =
                    list -> at >= 0 && list.size() == recorded.size() ? list.get(at) : "";
            draft.add(labels.get(i), entry.apply(units), timing, samples.apply(i), 1, 0);
            draft.typeLast(entry.apply(types));
        }
        if (data.field("trialinfo") instanceof Variable.Numeric) {
            draft.warn(
                    "unused-variables",
                    "The structure's trialinfo is not read. Choose the trials of a condition by their numbers.");
        }
    }
}
