package org.comodulo.io.support;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Settings in a text file, one to a line. Capitals in a key do not count, and the first of two equal keys is used. */
public final class KeyValues {
    private final Map<String, String> values = new HashMap<>();

    /** Takes the lines that have the separator between a key and its value. */
    public KeyValues(Stream<String> lines, char separator) {
        lines.map(String::strip).filter(line -> line.indexOf(separator) > 0).forEach(line -> {
            int at = line.indexOf(separator);
            values.putIfAbsent(
                    line.substring(0, at).strip().toLowerCase(Locale.ROOT),
                    line.substring(at + 1).strip());
        });
    }

    /** The lines under a heading such as {@code [FileInfo]}, up to the next heading. No other line is looked into. */
    public static Stream<String> section(String text, String name) {
        return text.lines()
                .map(String::strip)
                .dropWhile(line -> !line.equalsIgnoreCase("[" + name + "]"))
                .skip(1)
                .takeWhile(line -> !(line.startsWith("[") && line.endsWith("]")))
                .filter(line -> !line.isEmpty());
    }

    /** A value, or empty text. */
    public String text(String key) {
        return values.getOrDefault(key.toLowerCase(Locale.ROOT), "");
    }

    /** A value's number, or NaN. */
    public double number(String key) {
        return Texts.number(text(key));
    }

    /** A value's number, or the format's default where the key is absent. */
    public double number(String key, double otherwise) {
        return text(key).isEmpty() ? otherwise : number(key);
    }
}
