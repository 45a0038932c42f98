package org.comodulo.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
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
final class EntriesJson {
    private EntriesJson() {}

    static void put(ObjectNode analyses, Values values) {
        Entries.OPTIONS.forEach((id, options) ->
                options.forEach(option -> values.words(option).ifPresent(words -> {
                    ObjectNode entry = analyses.withObjectProperty(id);
                    if (isSeveral(option)) {
                        ArrayNode all = entry.putArray(option.name());
                        words.forEach(all::add);
                    } else {
                        entry.put(option.name(), words.get(0));
                    }
                })));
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

    private static Values with(Values values, Option<?> option, Fields stored) {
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
