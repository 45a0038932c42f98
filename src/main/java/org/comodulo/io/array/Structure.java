package org.comodulo.io.array;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.comodulo.recording.Numbers;

/**
 * The variables of a file that share a structure, or that lie at its top level.
 *
 * @param scope the structure's name with a final dot, or nothing
 */
public record Structure(String scope, Map<String, Variable> variables) {

    private static final int MAX_NUMBERS = 1 << 22;

    /** Every structure that has all of the given fields. */
    public static List<Structure> withFields(List<Variable> variables, String... fields) {
        Map<String, Variable> byName = top(variables).variables();
        return variables.stream()
                .map(Variable::scope)
                .distinct()
                .filter(scope -> Arrays.stream(fields).allMatch(field -> byName.containsKey(scope + field)))
                .map(scope -> new Structure(scope, byName))
                .toList();
    }

    /** What the user calls it; at the top level, the given field stands for it. */
    public String name(String field) {
        return scope.isEmpty() ? field : scope.substring(0, scope.length() - 1);
    }

    /** A field, which may lie deeper, as {@code event.type} does. One that is absent is empty. */
    public Variable field(String name) {
        return variables.getOrDefault(scope + name, new Variable.Other(scope + name, "nothing"));
    }

    /** The cells of a field, or its value in each of an array of structures, or else the field alone. */
    public List<Variable> items(String name) {
        Variable field = field(name);
        if (field instanceof Variable.Labels list) {
            return list.labels().stream()
                    .<Variable>map(label -> new Variable.Labels(name, List.of(label)))
                    .toList();
        }
        return field instanceof Variable.Nested nested
                ? nested.items().get()
                : variables.containsKey(scope + name) ? List.of(field) : List.of();
    }

    public List<String> texts(String name) {
        return items(name).stream().map(Structure::text).toList();
    }

    public boolean has(String name) {
        return variables.containsKey(scope + name);
    }

    /** A field's number, which is NaN if it holds something else, or the given one if there is no such field. */
    public double number(String name, double otherwise) {
        return has(name) ? number(field(name)) : otherwise;
    }

    /** The variables at a file's top level. */
    public static Structure top(List<Variable> variables) {
        Map<String, Variable> byName = new LinkedHashMap<>();
        variables.forEach(variable -> byName.putIfAbsent(variable.name(), variable));
        return new Structure("", byName);
    }

    /** The numbers of a short array, or none if the field is something else. */
    public double[] numbers(String name) {
        return field(name) instanceof Variable.Numeric array && array.size() <= MAX_NUMBERS
                ? array.values()
                : new double[0];
    }

    /** A single number, or NaN. */
    public static double number(Variable variable) {
        return variable instanceof Variable.Numeric array && array.size() == 1 ? array.values()[0] : Double.NaN;
    }

    /** A string, or a single number as one; otherwise empty. */
    public static String text(Variable variable) {
        if (variable instanceof Variable.Labels list) {
            return String.join(" ", list.labels());
        }
        double number = number(variable);
        return Double.isNaN(number) ? "" : Numbers.format(number, 15);
    }
}
