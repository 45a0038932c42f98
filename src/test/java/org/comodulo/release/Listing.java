package org.comodulo.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads and writes the recorded lists, in which each heading is followed by its indented entries. */
final class Listing {
    /** These are the releases whose lists are in this package's resources. */
    static final List<String> RELEASES = List.of("0.1.0");

    /** A test names this as its {@code FieldSource} to run once for each release. */
    static final String EACH_RELEASE = "org.comodulo.release.Listing#RELEASES";

    private static final String INDENT = "  ";

    private Listing() {}

    static Map<String, List<String>> read(String kind, String release) {
        String name = kind + "-" + release + ".txt";
        try (InputStream stream = Objects.requireNonNull(Listing.class.getResourceAsStream(name), name)) {
            return parse(new String(stream.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, List<String>> parse(String text) {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        List<String> entries = new ArrayList<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                entries.add(line.substring(INDENT.length()));
            } else {
                entries = new ArrayList<>();
                sections.put(line, entries);
            }
        }
        return sections;
    }

    static void write(Path file, Map<String, List<String>> sections) throws IOException {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, entries) -> {
            text.append(heading).append('\n');
            entries.forEach(entry -> text.append(INDENT).append(entry).append('\n'));
        });
        Files.writeString(file, text);
    }
}
