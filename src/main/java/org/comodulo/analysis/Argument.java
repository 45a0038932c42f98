package org.comodulo.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An option as a command line gives it. The name has no leading dashes, and a flag has no value. */
public record Argument(String name, Optional<String> value) {
    /** The arguments that give these options their values, defaults included. */
    public static List<Argument> all(List<Option<?>> options, Values values) {
        List<Argument> all = new ArrayList<>();
        for (Option<?> option : options) {
            List<String> words = values.words(option).orElse(List.of());
            switch (option.syntax().arity()) {
                case FLAG ->
                    words.stream()
                            .filter(Boolean::parseBoolean)
                            .forEach(set -> all.add(new Argument(option.name(), Optional.empty())));
                case LIST ->
                    words.stream()
                            .reduce((first, second) -> first + "," + second)
                            .ifPresent(list -> all.add(new Argument(option.name(), Optional.of(list))));
                case ONE, REPEATED -> words.forEach(word -> all.add(new Argument(option.name(), Optional.of(word))));
            }
        }
        return all;
    }

    @Override
    public String toString() {
        return "--" + name + value.map(word -> " " + word).orElse("");
    }
}
