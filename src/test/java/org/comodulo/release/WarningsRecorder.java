package org.comodulo.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Records the warning codes of a release from its source and its manual. The arguments are that release's checkout and
 * the list to write:
 *
 * <pre>
 * java -cp target/test-classes org.comodulo.release.WarningsRecorder \
 *     . src/test/resources/org/comodulo/release/warnings-VERSION.txt
 * </pre>
 */
public final class WarningsRecorder {
    static final String HEADING = "codes, and prefixes of codes";

    private static final Pattern IN_SOURCE =
            Pattern.compile("(?:new Warning|Advice\\.\\w+|\\bwarn)\\(\\s*(?:warnings,\\s*)?\"([a-z][-a-z0-9]*)\"");
    private static final Pattern TABLE_OF_CODES = Pattern.compile("(?m)^\\| code \\|.*\\R(?:\\|.*\\R)+");
    private static final Pattern IN_FIRST_COLUMN = Pattern.compile("(?m)(?:^\\| |\\G, )`([-a-z0-9]+)`");

    private WarningsRecorder() {}

    public static void main(String[] args) throws IOException {
        Set<String> codes = new TreeSet<>();
        for (Path file : files(Path.of(args[0], "src", "main", "java"), ".java")) {
            IN_SOURCE.matcher(Files.readString(file)).results().forEach(code -> codes.add(code.group(1)));
        }
        for (Path page : files(Path.of(args[0], "docs"), ".md")) {
            TABLE_OF_CODES
                    .matcher(Files.readString(page))
                    .results()
                    .flatMap(table -> IN_FIRST_COLUMN.matcher(table.group()).results())
                    .forEach(code -> codes.add(code.group(1)));
        }
        Listing.write(Path.of(args[1]), Map.of(HEADING, List.copyOf(codes)));
    }

    private static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(extension)).toList();
        }
    }
}
