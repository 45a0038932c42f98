package org.comodulo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.comodulo.testing.CommandRun;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The shared recordings against an independent NumPy implementation, at the tolerances that it states. */
class ReferenceValuesTest {
    private static final double SHARE = 0.01;
    private static final double CORRELATION_NEAR_ZERO = 0.002;
    private static final double DEGREES = 1;

    @TestFactory
    Stream<DynamicTest> pairsOfBands() {
        return cases("pac", (found, expected) -> {
            expected.get("measures").properties().forEach(measure -> {
                double value = measure.getValue().get("value").asDouble();
                boolean correlation = List.of("esc", "nesc", "aec").contains(measure.getKey());
                assertThat(found.at("/measures/" + measure.getKey() + "/value").asDouble(Double.NaN))
                        .as(measure.getKey())
                        .isCloseTo(
                                value,
                                within(Math.max(SHARE * Math.abs(value), correlation ? CORRELATION_NEAR_ZERO : 0)));
            });
            assertThat(found.get("preferredPhaseDeg").asDouble())
                    .isCloseTo(expected.get("preferredPhaseDeg").asDouble(), within(DEGREES));
        });
    }

    @TestFactory
    Stream<DynamicTest> comodulograms() {
        return cases("comodulogram", (found, expected) -> {
            List<JsonNode> wanted = expected.get("value")
                    .valueStream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
            List<JsonNode> got = found.get("value")
                    .valueStream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
            double largest =
                    wanted.stream().mapToDouble(JsonNode::asDouble).max().orElseThrow();
            assertThat(got).hasSameSizeAs(wanted);
            for (int cell = 0; cell < wanted.size(); cell++) {
                assertThat(got.get(cell).isNull())
                        .as("cell %d masked", cell)
                        .isEqualTo(wanted.get(cell).isNull());
                assertThat(got.get(cell).asDouble())
                        .as("cell %d", cell)
                        .isCloseTo(wanted.get(cell).asDouble(), within(SHARE * largest));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> gammaModels() {
        return cases(
                "glm",
                (found, expected) -> List.of("/rPac/value", "/rAac/value")
                        .forEach(key -> assertThat(found.at(key).asDouble(Double.NaN))
                                .as(key)
                                .isCloseTo(expected.at(key).asDouble(), withinPercentage(100 * SHARE))));
    }

    @Test
    void entorhinalThetaGammaCouplingIsSignificantAfterCorrection() throws IOException {
        JsonNode map = CommandRun.on(
                        "comodulogram",
                        Shared.file("recordings/rat-ec3.npy"),
                        "--rate 1250 --phase 4:20:2 --amplitude 40:200:20 --json")
                .json();
        assertThat(map.at("/phaseHz/2").asDouble()).isEqualTo(8);
        assertThat(map.at("/amplitudeHz/3").asDouble()).isEqualTo(100);
        assertThat(map.at("/pCorrected/2/3").asDouble()).isEqualTo(1.0 / 201);
    }

    static Stream<DynamicTest> cases(String command, BiConsumer<JsonNode, JsonNode> compare) {
        List<JsonNode> cases = Shared.json("expected.json")
                .get("cases")
                .valueStream()
                .filter(each -> each.get("command").asText().startsWith(command + " "))
                .toList();
        assertThat(cases).isNotEmpty();
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(each.get("command").asText(), () -> {
                    String[] words = each.get("command").asText().split(" ", 3);
                    compare.accept(
                            CommandRun.on(
                                            command,
                                            Shared.file("recordings/" + words[1]),
                                            words[2] + " --surrogates 20 --json")
                                    .json(),
                            each.get("expect"));
                }));
    }
}
