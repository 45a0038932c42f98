package org.comodulo.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Holds the warning codes of each release, as {@link WarningsRecorder} recorded them. Each must still be a string in the
 * product's source. {@link OutputsTest} also checks that the commands give those codes that its inputs provoke.
 */
class WarningCodesTest {
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(//|/\\*|\\*).*$");
    private static final Pattern STRING = Pattern.compile("\"([a-z][-a-z0-9]*)\"");

    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyCodeIsStillInTheProduct(String release) throws IOException {
        List<String> codes = Listing.read("warnings", release).get(WarningsRecorder.HEADING);
        Set<String> strings = stringsIn(Path.of("src", "main", "java"));
        assertThat(codes)
                .isNotEmpty()
                .filteredOn(code -> !strings.contains(code))
                .isEmpty();
    }

    private static Set<String> stringsIn(Path sources) throws IOException {
        Set<String> strings = new HashSet<>();
        try (Stream<Path> all = Files.walk(sources)) {
            for (Path file :
                    all.filter(each -> each.toString().endsWith(".java")).toList()) {
                String code = COMMENT.matcher(Files.readString(file)).replaceAll("");
                STRING.matcher(code).results().forEach(found -> strings.add(found.group(1)));
            }
        }
        return strings;
    }
}
