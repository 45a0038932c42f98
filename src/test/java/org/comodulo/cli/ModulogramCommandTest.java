package org.comodulo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.Channel;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulogramCommandTest {
    private static final String BANDS = "--phase 6-10 --amplitude 50-110 --json ";

    @TempDir
    Path folder;

    /** The envelope is 1 + 0.6·cos(φ − φ0), and φ0 turns from 90° to −90° at 12 s. */
    private Path write() {
        Path file = folder.resolve("turn.edf");
        EdfWriter.write(
                file,
                List.of(Channel.of(
                        "LFP",
                        1000,
                        IntStream.range(0, 24_000)
                                .mapToDouble(i -> {
                                    double phase = 2 * Math.PI * 7.7 * i / 1000;
                                    return Math.cos(phase)
                                            + 0.2
                                                    * (1 + 0.6 * Math.cos(phase - (i < 12_000 ? 1 : -1) * Math.PI / 2))
                                                    * Math.cos(2 * Math.PI * 80 * i / 1000);
                                })
                                .toArray())),
                List.of());
        return file;
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    @Test
    void aChangeOfPreferredPhaseShowsAndEachWindowIsItsOwnHistogram() throws IOException {
        Path file = write();
        JsonNode found =
                CommandRun.on("modulogram", file, BANDS + "--window 4 --step 4").json();
        assertThat(numbers(found.get("centreS"))).containsExactly(2, 6, 10, 14, 18, 22);
        double[] degrees = numbers(found.get("phaseDeg"));
        assertThat(degrees).hasSize(18).startsWith(-170, -150).endsWith(170);
        Map.of(1, 90, 4, -90)
                .forEach((window, preferred) -> assertThat(
                                numbers(found.get("amplitude").get(window)))
                        .containsExactly(
                                Arrays.stream(degrees)
                                        .map(at -> 1 + 0.6 * Math.cos(Math.toRadians(at - preferred)))
                                        .toArray(),
                                within(0.01)));
        double[] histogram = numbers(CommandRun.on("pac", file, BANDS + "--from 8 --to 12 --surrogates 0")
                .json()
                .get("amplitudeByPhase"));
        double mean = Arrays.stream(histogram).average().orElseThrow();
        assertThat(numbers(found.get("amplitude").get(2)))
                .containsExactly(
                        Arrays.stream(histogram).map(value -> value / mean).toArray(), within(1e-12));
    }

    @Test
    void aWindowInsideABadSpanIsLeftEmpty() throws IOException {
        JsonNode found = CommandRun.on("modulogram", write(), BANDS + "--window 4 --step 4 --bad-span 3.9-8.1")
                .json();
        assertThat(found.get("amplitude").get(1)).hasSize(18).allMatch(JsonNode::isNull);
        assertThat(found.get("warnings").findValuesAsText("code")).contains("window-left-empty");
    }
}
