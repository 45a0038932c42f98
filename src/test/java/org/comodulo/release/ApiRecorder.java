package org.comodulo.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Records the Java API of the release whose jar is on the class path. The arguments are that release's
 * {@code docs/architecture.md} and the list to write:
 *
 * <pre>
 * java -cp RELEASE.jar:target/test-classes org.comodulo.release.ApiRecorder \
 *     docs/architecture.md src/test/resources/org/comodulo/release/api-VERSION.txt
 * </pre>
 */
public final class ApiRecorder {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\| (`[A-Z]\\w*`(?:, `[A-Z]\\w*`)*) \\|$");

    private ApiRecorder() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Map<String, List<String>> signatures = new LinkedHashMap<>();
        for (Class<?> type : PublicTypes.closure(listedIn(Files.readString(Path.of(args[0]))))) {
            signatures.put(type.getName(), Signatures.of(type));
        }
        Listing.write(Path.of(args[1]), signatures);
    }

    private static List<Class<?>> listedIn(String page) throws ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (Matcher row = ROW.matcher(page); row.find(); ) {
            for (String name : row.group(2).replace("`", "").split(", ", -1)) {
                types.add(Class.forName("org.comodulo." + row.group(1) + "." + name));
            }
        }
        if (types.isEmpty()) {
            throw new IllegalArgumentException("The page has no table of packages and their types.");
        }
        return types;
    }
}
