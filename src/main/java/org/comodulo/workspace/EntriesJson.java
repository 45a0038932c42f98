package org.comodulo.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.registry.Entries;
import org.comodulo.recording.BadInputException;

/** The analyses' own values as a workspace holds them: by analysis and option, in the words of the command line. */
public final class EntriesJson {
    private EntriesJson() {}

    static void put(ObjectNode analyses, Values values) {
        Entries.OPTIONS.forEach((id, options) -> options.stream()
                .filter(option -> values.find(option).isPresent())
                .forEach(option -> put(analyses.withObjectProperty(id), option, values)));
    }

    /** Adds an option's value or default under its name, if it has one. */
    public static void put(ObjectNode entry, Option<?> option, Values values) {
        values.words(option).ifPresent(words -> {
            if (isSeveral(option)) {
                words.forEach(entry.putArray(option.name())::add);
            } else {
                entry.put(option.name(), words.get(0));
            }
        });
    }

    private static boolean isSeveral(Option<?> option) {
        return option.syntax().arity() == Syntax.Arity.LIST || option.syntax().arity() == Syntax.Arity.REPEATED;
    }

    static Values read(Fields analyses) {
        Values values = Values.NONE;
        for (Map.Entry<String, Fields> entry :
                analyses.members(Function.identity()).entrySet()) {
            for (Map.Entry<String, Fields> member :
                    entry.getValue().members(Function.identity()).entrySet()) {
                values = with(values, Entries.named(entry.getKey(), member.getKey()), member.getValue());
            }
        }
        return values;
    }

    /** Gives an option the value that was stored for it. */
    public static Values with(Values values, Option<?> option, Fields stored) {
        List<String> words =
                isSeveral(option) ? stored.items().stream().map(Fields::text).toList() : List.of(stored.text());
        if (words.isEmpty()) {
            throw new BadInputException("Its " + stored.place() + " must not be empty.");
        }
        try {
            return values.parsed(option, words);
        } catch (BadInputException e) {
            throw new BadInputException("Its " + stored.place() + " is wrong. " + e.getMessage(), e);
        }
    }
}
