package org.comodulo.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Settings;
import org.comodulo.io.ImportOptions;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Review;
import org.comodulo.shape.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the Java API of each release, as {@link ApiRecorder} recorded it. */
class ApiTest {
    private static final Predicate<String> ABOUT_COMPONENTS = sentence -> sentence.contains(": components (");

    /** These have gained components since release 0.1.0, as docs/architecture.md says. They keep their constructors and accessors. */
    private static final Map<Class<?>, Integer> GROWN = Map.of(
            Advice.class,
            3,
            Settings.class,
            9,
            ImportOptions.class,
            8,
            Channel.class,
            11,
            Review.class,
            7,
            Findings.class,
            11);

    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyPromisedTypeKeepsItsDeclarationAndItsMembers(String release) {
        assertThat(breaks(release)).filteredOn(ABOUT_COMPONENTS.negate()).isEmpty();
    }

    /** A record pattern of Java 21 names every component, so it stops compiling when one is added, even if the old constructor stays. */
    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyPromisedRecordKeepsItsComponents(String release) {
        assertThat(breaks(release))
                .filteredOn(ABOUT_COMPONENTS)
                .filteredOn(sentence -> !release.equals("0.1.0")
                        || GROWN.keySet().stream().noneMatch(type -> sentence.startsWith(type.getName() + " ")))
                .isEmpty();
    }

    @Test
    void theRecordsThatHaveGrownGrowNoFurther() {
        assertThat(GROWN)
                .allSatisfy(
                        (type, count) -> assertThat(type.getRecordComponents()).hasSize(count));
    }

    private static List<String> breaks(String release) {
        Map<String, List<String>> recorded = Listing.read("api", release);
        assertThat(recorded).containsKey("org.comodulo.io.Recordings");
        return recorded.entrySet().stream()
                .flatMap(type -> ApiBreaks.of(type.getKey(), type.getValue()).stream())
                .toList();
    }
}
