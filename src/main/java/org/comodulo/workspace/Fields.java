package org.comodulo.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.comodulo.recording.BadInputException;

/** A part of a JSON file, read strictly: a key that is missing or of the wrong kind is refused by name. */
record Fields(JsonNode node, String place) {

    Fields at(String key) {
        return optional(key).orElseThrow(() -> new BadInputException("It has no " + within(key) + "."));
    }

    Optional<Fields> optional(String key) {
        return node.hasNonNull(key) ? Optional.of(new Fields(node.get(key), within(key))) : Optional.empty();
    }

    private String within(String key) {
        return place.isEmpty() ? key : place + "." + key;
    }

    private JsonNode require(boolean holds, String kind) {
        if (!holds) {
            throw new BadInputException("Its " + place + " must be " + kind + ".");
        }
        return node;
    }

    String text() {
        return require(node.isTextual(), "text").asText();
    }

    double number() {
        return require(node.isNumber() && Double.isFinite(node.asDouble()), "a number")
                .asDouble();
    }

    long whole() {
        return require(node.isIntegralNumber() && node.canConvertToLong(), "a whole number")
                .asLong();
    }

    int count() {
        return require(node.isIntegralNumber() && node.canConvertToInt(), "a whole number")
                .asInt();
    }

    boolean flag() {
        return require(node.isBoolean(), "true or false").asBoolean();
    }

    <E extends Enum<E>> E oneOf(E[] choices) {
        Optional<E> found = Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(node.asText()))
                .findFirst();
        require(found.isPresent(), "one of " + Arrays.toString(choices));
        return found.orElseThrow();
    }

    /** Two numbers, such as a band's edges. */
    <T> T pair(BiFunction<Double, Double, T> make) {
        List<Fields> both = items();
        require(both.size() == 2, "two numbers");
        return make.apply(both.get(0).number(), both.get(1).number());
    }

    List<Fields> items() {
        return require(node.isArray(), "a list")
                .valueStream()
                .map(item -> new Fields(item, place))
                .toList();
    }

    <T> Map<String, T> members(Function<Fields, T> read) {
        Map<String, T> all = new LinkedHashMap<>();
        require(node.isObject(), "an object")
                .properties()
                .forEach(member ->
                        all.put(member.getKey(), read.apply(new Fields(member.getValue(), within(member.getKey())))));
        return all;
    }
}
