package org.comodulo.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.comodulo.testing.CommandRun;

/**
 * Runs a command and describes the form of all that it gives, as lines of {@code SUBJECT = FORM}: the exit code, the
 * type at each JSON path, the warning codes, the files written, the columns of each table and the arrays of each
 * archive.
 */
final class Outputs {
    static final String IS = " = ";
    static final String COLUMNS = "columns of ";
    static final String NULL = "null";

    private static final ObjectMapper JSON = new ObjectMapper();

    private Outputs() {}

    /** The command's words are separated by spaces, and one that starts with {@code ./} is a file in the folder. */
    static List<String> of(String command, Path folder) throws IOException {
        List<Path> before = filesIn(folder);
        CommandRun run = CommandRun.of(Stream.of(command.split(" "))
                .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)) : word)
                .toArray());
        List<String> lines = new ArrayList<>(List.of("exit code" + IS + run.exitCode()));
        if (run.out().startsWith("{")) {
            JsonNode printed = JSON.readTree(run.out());
            lines.addAll(keys("$", printed));
            printed.path("warnings").findValuesAsText("code").stream()
                    .distinct()
                    .forEach(code -> lines.add("warning " + code + IS + "given"));
        } else if (run.exitCode() != 0) {
            lines.add("error" + IS + run.err().strip().replaceAll("\\s+", " "));
        }
        for (Path file : filesIn(folder)) {
            if (!before.contains(file)) {
                lines.addAll(ofFile(file, folder.relativize(file).toString().replace('\\', '/')));
            }
        }
        return lines;
    }

    private static List<String> ofFile(Path file, String name) throws IOException {
        if (name.endsWith(".csv")) {
            return List.of(
                    COLUMNS + name + IS + String.join(",", CsvTable.read(file).columns()));
        }
        if (name.endsWith(".json")) {
            return keys(name + " $", JSON.readTree(file.toFile()));
        }
        if (name.endsWith(".npz")) {
            try (ZipFile archive = new ZipFile(file.toFile())) {
                return archive.stream()
                        .map(array -> array.getName() + " in " + name + IS + "written")
                        .toList();
            }
        }
        return List.of(name + IS + "written");
    }

    private static List<String> keys(String root, JsonNode document) {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        addTypes(root, document, types);
        List<String> lines = new ArrayList<>();
        types.forEach((path, found) -> lines.add(path + IS + (found.isEmpty() ? NULL : String.join(" or ", found))));
        return lines;
    }

    /** Any value is null where it cannot be computed, so null does not count as a type. */
    private static void addTypes(String path, JsonNode node, Map<String, Set<String>> types) {
        Set<String> found = types.computeIfAbsent(path, key -> new TreeSet<>());
        if (!node.isNull()) {
            found.add(node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        if (node.isArray()) {
            node.forEach(item -> addTypes(path + "[]", item, types));
        }
        node.properties().forEach(member -> addTypes(path + "." + member.getKey(), member.getValue(), types));
    }

    /** The progress that a batch keeps beside its table is not an output. */
    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> !folder.relativize(file).toString().contains(".progress"))
                    .sorted()
                    .toList();
        }
    }
}
