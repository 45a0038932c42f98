package org.comodulo.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the JSON keys and table columns of each release, as {@link OutputsRecorder} recorded them. */
class OutputsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyCommandKeepsItsKeysAndColumns(String release) throws IOException {
        assertThat(breaks(Listing.read("outputs", release))).isEmpty();
    }

    /** These studies are slow even with the fewest runs, so they run with the other slow tests. */
    @Tag("rates")
    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyReplicationKeepsItsFilesAndColumns(String release) throws IOException {
        assertThat(breaks(Listing.read("replications", release))).isEmpty();
    }

    @Test
    void aLostOrRetypedKeyIsABreakAndANewOneIsNot() {
        List<String> recorded = List.of("$.p = number", "$.z = null");
        assertThat(OutputBreaks.between(recorded, List.of("$.p = number", "$.q = string", "$.z = number")))
                .isEmpty();
        assertThat(OutputBreaks.between(recorded, List.of("$.p = string")))
                .containsExactly("$.p was number and is now string.", "$.z is missing.");
    }

    @Test
    void aLostOrMovedColumnIsABreakAndANewOneIsNot() {
        List<String> recorded = List.of("columns of a.csv = z,p");
        assertThat(OutputBreaks.between(recorded, List.of("columns of a.csv = z,p,q")))
                .isEmpty();
        assertThat(OutputBreaks.between(recorded, List.of("columns of a.csv = p,z")))
                .hasSize(1);
        assertThat(OutputBreaks.between(recorded, List.of("columns of a.csv = z")))
                .hasSize(1);
    }

    private List<String> breaks(Map<String, List<String>> recorded) throws IOException {
        assertThat(recorded).isNotEmpty();
        Inputs.writeInto(folder);
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, List<String>> command : recorded.entrySet()) {
            OutputBreaks.between(command.getValue(), Outputs.of(command.getKey(), folder))
                    .forEach(sentence -> breaks.add("\n" + command.getKey() + "\n    " + sentence));
        }
        return breaks;
    }
}
