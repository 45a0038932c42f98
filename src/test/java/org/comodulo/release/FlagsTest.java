package org.comodulo.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the commands and options of each release, as {@link FlagsRecorder} recorded them. */
class FlagsTest {
    @ParameterizedTest
    @FieldSource(Listing.EACH_RELEASE)
    void everyCommandKeepsItsOptions(String release) {
        Map<String, List<String>> recorded = Listing.read("flags", release);
        assertThat(recorded).containsKey("comodulo pac");
        assertThat(breaks(recorded)).isEmpty();
    }

    @Test
    void aLostCommandOrAChangedOptionIsABreak() {
        List<String> untrue = List.of(
                "--gone takes a value",
                "--json takes a value",
                "--seed takes no value",
                "--seed takes a list with commas",
                "--seed=1 can be repeated");
        assertThat(breaks(Map.of("comodulo pac", untrue))).hasSameSizeAs(untrue);
        assertThat(breaks(Map.of("comodulo gone", List.of()))).containsExactly("comodulo gone no longer exists.");
    }

    private static List<String> breaks(Map<String, List<String>> recorded) {
        List<String> breaks = new ArrayList<>();
        recorded.forEach((command, lines) -> {
            HelpPage help = HelpPage.of(command);
            if (!help.text().contains("Usage: " + command + " ")) {
                breaks.add(command + " no longer exists.");
                return;
            }
            List<String> options = help.options();
            for (String line : lines) {
                boolean holds = line.endsWith(FlagsRecorder.REPEATS)
                        ? help.acceptsTwice(line.replace(FlagsRecorder.REPEATS, ""))
                        : options.contains(line);
                if (!holds) {
                    breaks.add("In " + command + " it is no longer true that " + line + ".");
                }
            }
        });
        return breaks;
    }
}
