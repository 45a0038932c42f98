package org.comodulo.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/** The values that options have been given. It is immutable, and each value has its option's type. */
public final class Values {
    public static final Values NONE = new Values(Map.of());

    private final Map<Object, Object> given;

    private Values(Map<Object, Object> given) {
        this.given = given;
    }

    /** Whether the option was given a value, and does not merely have a default. */
    public boolean has(Option<?> option) {
        return given.containsKey(option.key());
    }

    /** The option's value, or else its default. */
    @SuppressWarnings("unchecked") // Only with() stores a value, and it takes one of the option's type.
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) given.get(option.key())).or(option::defaultValue);
    }

    /** The same, or a refusal if it has neither. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new BadInputException("The analysis needs " + option + ". " + option.help()));
    }

    /** The value or the default as words, which {@link #parsed} reads back. */
    public <T> Optional<List<String>> words(Option<T> option) {
        return find(option).map(option.syntax().format());
    }

    /** Gives the option a value; null takes its value away. */
    public <T> Values with(Option<T> option, @Nullable T value) {
        Map<Object, Object> all = new HashMap<>(given);
        all.compute(option.key(), (key, old) -> value);
        return new Values(all);
    }

    /** These values, with any that {@code others} has in their place. */
    public Values with(Values others) {
        Map<Object, Object> all = new HashMap<>(given);
        all.putAll(others.given);
        return new Values(all);
    }

    /** Gives the option the value that some words stand for, or refuses them. */
    public <T> Values parsed(Option<T> option, List<String> words) {
        return with(option, option.syntax().parse().apply(words));
    }

    public Values without(Option<?>... options) {
        return without(List.of(options));
    }

    public Values without(List<Option<?>> options) {
        Map<Object, Object> all = new HashMap<>(given);
        options.forEach(option -> all.remove(option.key()));
        return new Values(all);
    }

    /** The values that were given to these options. */
    public Values only(List<Option<?>> options) {
        Map<Object, Object> all = new HashMap<>(given);
        all.keySet().retainAll(options.stream().map(Option::key).toList());
        return new Values(all);
    }

    /** The values of these options alone, with their defaults written out. */
    public Values of(List<Option<?>> options) {
        Map<Object, Object> all = new HashMap<>();
        options.forEach(option -> find(option).ifPresent(value -> all.put(option.key(), value)));
        return new Values(all);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && given.equals(values.given);
    }

    @Override
    public int hashCode() {
        return given.hashCode();
    }

    @Override
    public String toString() {
        return given.values().toString();
    }
}
