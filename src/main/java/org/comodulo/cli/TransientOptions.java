package org.comodulo.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Transients;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Spans;
import picocli.CommandLine.Option;

/** Whether to leave out the largest transients, and which were left out. */
final class TransientOptions {
    enum Choice {
        KEEP,
        DROP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--transients",
            paramLabel = "keep|drop",
            description =
                    "Whether to leave out the few largest transients, such as spikes and electrode pops, as bad spans.")
    private Choice choice = Choice.KEEP;

    private final Map<Channel, Transients> dropped = new LinkedHashMap<>();

    boolean drops() {
        return choice == Choice.DROP;
    }

    /** The selection without the transients that {@code find} gives, if they are to be dropped. */
    Selection applyTo(Selection selection, Function<Selection, Transients> find) {
        if (!drops()) {
            return selection;
        }
        Transients found = find.apply(selection);
        dropped.put(selection.amplitude(), found);
        return found.leftOutOf(selection);
    }

    /** Every span that was dropped. */
    Transients all() {
        return Transients.together(dropped.values());
    }

    /** Says what was dropped. One channel's transients join {@code badSpans}, and several channels each have their own. */
    Provenance note(Provenance own) {
        if (!drops()) {
            return own;
        }
        Provenance noted = own.with("transients", choice.toString());
        Map<String, Object> byChannel = new LinkedHashMap<>();
        dropped.forEach((channel, found) -> byChannel.put(
                channel.name(),
                Spans.asPairs(Spans.joined(Stream.concat(channel.badSpans().stream(), found.spans().stream())
                        .toList()))));
        noted = dropped.size() == 1
                ? noted.with("badSpans", byChannel.values().iterator().next())
                : noted.with("badSpansByChannel", byChannel);
        return new Provenance(
                noted.settings(),
                Stream.concat(Stream.of(all().dropped()), own.warnings().stream())
                        .toList());
    }
}
