package org.comodulo.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Records the commands and options of the release whose jar is on the class path:
 *
 * <pre>
 * java -cp RELEASE.jar:target/test-classes org.comodulo.release.FlagsRecorder \
 *     src/test/resources/org/comodulo/release/flags-VERSION.txt
 * </pre>
 */
public final class FlagsRecorder {
    static final String REPEATS = " can be repeated";

    /** An option that can be repeated must accept one of these values to be recorded as such. */
    private static final List<String> VALUES = List.of("1-2", "tort", "depth=1", "1");

    private FlagsRecorder() {}

    public static void main(String[] args) throws IOException {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        add(HelpPage.of("comodulo"), commands);
        Listing.write(Path.of(args[0]), commands);
    }

    private static void add(HelpPage help, Map<String, List<String>> commands) {
        List<String> lines = new ArrayList<>();
        for (String option : help.options()) {
            lines.add(option);
            if (option.endsWith(HelpPage.VALUE)) {
                VALUES.stream()
                        .map(value -> option.replace(HelpPage.VALUE, "=" + value))
                        .filter(help::acceptsTwice)
                        .findFirst()
                        .ifPresent(example -> lines.add(example + REPEATS));
            }
        }
        commands.put(help.command(), lines);
        help.subcommands().forEach(command -> add(HelpPage.of(command), commands));
    }
}
