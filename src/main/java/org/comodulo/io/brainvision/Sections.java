package org.comodulo.io.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.support.Texts;

/** The keys and values of a header or a marker file, by section. Capitals in either name do not count. */
final class Sections {
    static final String COMMON = "Common Infos";

    private final Map<String, Map<String, String>> sections = new HashMap<>();

    Sections(Path path, ReadingNotes notes) throws IOException {
        Map<String, String> section = new LinkedHashMap<>();
        for (String line : Texts.read(notes.reads(path), notes.decoder())
                .lines()
                .map(String::strip)
                .toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(
                        plain(line.substring(1, line.length() - 1)), name -> new LinkedHashMap<>());
            } else if (equals > 0 && !line.startsWith(";")) {
                section.putIfAbsent(
                        plain(line.substring(0, equals)),
                        line.substring(equals + 1).strip());
            }
        }
    }

    /** A value, or the format's default for it where it is absent or empty. */
    String text(String section, String key, String otherwise) {
        String value = sections.getOrDefault(plain(section), Map.of()).getOrDefault(plain(key), "");
        return value.isEmpty() ? otherwise : value;
    }

    /** One of a key's few allowed words, in capitals. */
    String word(String section, String key, String otherwise) {
        return text(section, key, otherwise).toUpperCase(Locale.ROOT);
    }

    /** A number, which is 0 where it is absent and NaN where it is spoilt. */
    double number(String section, String key) {
        return Texts.number(text(section, key, "0"));
    }

    List<String> values(String section) {
        return List.copyOf(sections.getOrDefault(plain(section), Map.of()).values());
    }

    /** One of the fields that commas separate, or empty text. A comma within a field is written {@code \1}. */
    static String field(String entry, int index) {
        String[] fields = entry.split(",", index + 2);
        return index < fields.length ? fields[index].replace("\\1", ",").strip() : "";
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
