package org.comodulo.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Transients;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Spans;
import org.comodulo.recording.Warning;

/** Whether one run leaves out the largest transients, and which it has left out. */
public final class TransientRemoval {
    private final boolean drops;
    private final Map<Channel, Transients> dropped = new LinkedHashMap<>();

    public TransientRemoval(boolean drops) {
        this.drops = drops;
    }

    public static TransientRemoval none() {
        return new TransientRemoval(false);
    }

    public boolean drops() {
        return drops;
    }

    /** The selection without the transients that {@code find} gives, if they are to be dropped. */
    public Selection applyTo(Selection selection, Function<Selection, Transients> find) {
        if (!drops) {
            return selection;
        }
        Transients found = find.apply(selection);
        dropped.put(selection.amplitude(), found);
        return found.leftOutOf(selection);
    }

    /** Every span that was dropped. */
    public Transients all() {
        return Transients.together(dropped.values());
    }

    /** The warning that says what was dropped, if transients were looked for. */
    public List<Warning> warnings() {
        return drops ? List.of(all().dropped()) : List.of();
    }

    /** Says what was dropped. One channel's transients join {@code badSpans}, and several channels each have their own. */
    public Provenance note(Provenance own) {
        if (!drops) {
            return own;
        }
        Map<String, List<List<Double>>> byChannel = new LinkedHashMap<>();
        dropped.forEach((channel, found) -> byChannel.put(
                channel.name(),
                Spans.asPairs(Spans.joined(Stream.concat(channel.badSpans().stream(), found.spans().stream())
                        .toList()))));
        Provenance noted = Provenance.NONE.warning(warnings()).then(own).with("transients", "drop");
        return dropped.size() == 1
                ? noted.with("badSpans", byChannel.values().iterator().next())
                : noted.with("badSpansByChannel", byChannel);
    }
}
