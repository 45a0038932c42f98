package org.comodulo.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Records the {@link Outputs} of the release whose jar is on the class path. It runs the commands that are the
 * unindented lines of the first file, in order and in one folder, and writes the second file. To start the list of a
 * new release, give it the list of the last one; to hold another command, add it as a line.
 *
 * <pre>
 * java -cp RELEASE.jar:target/test-classes org.comodulo.release.OutputsRecorder \
 *     src/test/resources/org/comodulo/release/outputs-{LAST,VERSION}.txt
 * </pre>
 */
public final class OutputsRecorder {
    private OutputsRecorder() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("comodulo-outputs");
        try {
            Inputs.writeInto(folder);
            Map<String, List<String>> outputs = new LinkedHashMap<>();
            for (String command :
                    Listing.parse(Files.readString(Path.of(args[0]))).keySet()) {
                List<String> lines = Outputs.of(command, folder);
                if (lines.stream().anyMatch(line -> line.startsWith("error" + Outputs.IS))) {
                    throw new IllegalArgumentException("The command " + command + " fails: " + lines);
                }
                outputs.put(command, lines);
            }
            Listing.write(Path.of(args[1]), outputs);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
