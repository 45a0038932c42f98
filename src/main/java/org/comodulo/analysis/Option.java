package org.comodulo.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One parameter of an analysis. Its flag, its help, its word in a copied command and its key in a workspace all come from here. */
public final class Option<T> {
    /** Where a value is kept between runs. */
    public enum Scope {
        /** Among the bands, settings and map that a workspace's analyses share. */
        SHARED,
        /** In the analysis's own entry of a workspace. It applies to every recording, and so to a batch. */
        ANALYSIS,
        /** In that entry too, but it names channels or times of one recording. */
        RECORDING,
        /** Nowhere: it is given with each command. */
        COMMAND
    }

    private final Object key;
    private final List<String> names;
    private final Syntax<T> syntax;
    private final Scope scope;
    private final String help;
    private final @Nullable T fallback;
    private final boolean required;

    private Option(
            Object key,
            List<String> names,
            Syntax<T> syntax,
            Scope scope,
            String help,
            @Nullable T fallback,
            boolean required) {
        this.key = key;
        this.names = names;
        this.syntax = syntax;
        this.scope = scope;
        this.help = help;
        this.fallback = fallback;
        this.required = required;
    }

    /** An option that has no value until one is given. The name has no leading dashes. */
    public static <T> Option<T> of(String name, Syntax<T> syntax, Scope scope, String help) {
        return new Option<>(new Object(), List.of(name), syntax, scope, help, null, false);
    }

    public static Option<Boolean> flag(String name, Scope scope, String help) {
        return of(name, Syntax.FLAG, scope, help).withDefault(false);
    }

    /** One of an enum's constants. The help goes on to list them. */
    public static <E extends Enum<E>> Option<E> choice(
            String name, String label, E fallback, Scope scope, String help) {
        List<E> all = List.of(fallback.getDeclaringClass().getEnumConstants());
        return of(name, Syntax.choice(label, all), scope, help + ": " + Syntax.names(all) + ".")
                .withDefault(fallback);
    }

    /** This and the next methods give the same parameter in another form, so both forms find the same value. */
    public Option<T> withDefault(T value) {
        return new Option<>(key, names, syntax, scope, help, value, required);
    }

    /** Any further names are aliases on the command line. */
    public Option<T> named(String... others) {
        return new Option<>(key, List.of(others), syntax, scope, help, fallback, required);
    }

    public Option<T> described(String text) {
        return new Option<>(key, names, syntax, scope, text, fallback, required);
    }

    /** Sets whether a command must be given it. */
    public Option<T> required(boolean value) {
        return new Option<>(key, names, syntax, scope, help, fallback, value);
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    public Syntax<T> syntax() {
        return syntax;
    }

    public Scope scope() {
        return scope;
    }

    public String help() {
        return help;
    }

    public Optional<T> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    public boolean isRequired() {
        return required;
    }

    /** Whether a workspace keeps it in its analysis's entry. */
    public boolean isKept() {
        return scope == Scope.ANALYSIS || scope == Scope.RECORDING;
    }

    /** Whether another option is this parameter, in any form. */
    public boolean isSameAs(Option<?> other) {
        return key.equals(other.key);
    }

    Object key() {
        return key;
    }

    @Override
    public String toString() {
        return "--" + name();
    }
}
