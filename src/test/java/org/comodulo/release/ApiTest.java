package org.comodulo.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the Java API of each release, as {@link ApiRecorder} recorded it. */
class ApiTest {
    private static final Predicate<String> ABOUT_COMPONENTS = sentence -> sentence.contains(": components (");

    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyPromisedTypeKeepsItsDeclarationAndItsMembers(String release) {
        assertThat(breaks(release)).filteredOn(ABOUT_COMPONENTS.negate()).isEmpty();
    }

    /** A record pattern names every component, so it stops compiling when one is added, even if the old constructor stays. */
    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyPromisedRecordKeepsItsComponents(String release) {
        assertThat(breaks(release)).filteredOn(ABOUT_COMPONENTS).isEmpty();
    }

    private static List<String> breaks(String release) {
        Map<String, List<String>> recorded = Listing.read("api", release);
        assertThat(recorded).containsKey("org.comodulo.io.Recordings");
        return recorded.entrySet().stream()
                .flatMap(type -> ApiBreaks.of(type.getKey(), type.getValue()).stream())
                .toList();
    }
}
