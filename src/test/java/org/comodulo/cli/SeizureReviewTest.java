package org.comodulo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.comodulo.simulate.Sample;
import org.comodulo.testing.CommandRun;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The glm and timecourse commands, on the shared seizures and on a simulated one. */
class SeizureReviewTest {
    private static final String BANDS = "--phase 4-6 --amplitude 90-130 ";

    @Test
    void bothStatisticsRiseSeveralFoldDuringTheSeizure() throws IOException {
        JsonNode course = CommandRun.on(
                        "timecourse",
                        Shared.file("recordings/seizure-bands.mat"),
                        "--channel Vlo --amplitude-channel Vhi --phase 4-7 --amplitude 100-140 --window 20 --step 10 --surrogates 0 --json")
                .json();
        for (String measure : List.of("r-pac", "r-aac")) {
            DoubleBinaryOperator mean = (fromS, toS) -> IntStream.range(
                            0, course.get("centreS").size())
                    .filter(w -> course.get("centreS").get(w).asDouble() >= fromS
                            && course.get("centreS").get(w).asDouble() <= toS)
                    .mapToDouble(
                            w -> course.get("value").get(measure).get(0).get(w).asDouble())
                    .average()
                    .orElseThrow();
            assertThat(mean.applyAsDouble(120, 200))
                    .isGreaterThan(4 * mean.applyAsDouble(0, 110))
                    .isGreaterThan(4 * mean.applyAsDouble(220, 280));
        }
    }

    @Test
    void channelThreeRanksAmongTheTopFewOfATenSecondClip() throws IOException {
        JsonNode course = CommandRun.on(
                        "timecourse",
                        Shared.file("recordings/seizure-during.mat"),
                        "--rate 400 --all-channels --phase 4-8 --amplitude 60-140 --measure tort --surrogates 0 --json")
                .json();
        assertThat(course.at("/value/tort")).hasSize(76);
        assertThat(course.get("ranking").valueStream().limit(4).map(rank -> rank.get("channel")))
                .contains(course.at("/channels/2"));
    }

    @Test
    void theBaselineRanksTheContactsInTheOrderThatCouplingReachesThem(@TempDir Path folder) throws IOException {
        JsonNode course = CommandRun.on(
                        "timecourse",
                        Sample.SEIZURE.write(folder),
                        BANDS + "--channels G8,#1-#5 --baseline 0-15 --measure tort,r-pac --surrogates 0 --json")
                .json();
        assertThat(course.get("channels").valueStream().map(JsonNode::asText))
                .containsExactly("G8", "G1", "G2", "G3", "G4", "G5");
        assertThat(course.get("ranking")
                        .valueStream()
                        .limit(4)
                        .map(rank -> rank.get("channel").asText()))
                .containsExactly("G1", "G2", "G3", "G4");
        assertThat(course.at("/ci/r-pac/1/0")).hasSize(2);
        assertThat(course.at("/p/tort/1/0").isNull()).isTrue();
    }

    @Test
    void glmGivesItsStatisticsAndComparesConditions(@TempDir Path folder) throws IOException {
        Path file = Sample.SEIZURE.write(folder);
        JsonNode one = CommandRun.on("glm", file, BANDS + "--from 20 --to 30 --aic --surrogate aaft --json")
                .json();
        assertThat(one.at("/rPac/p").asDouble()).isEqualTo(1.0 / 1001);
        assertThat(one.at("/rPac/value").asDouble())
                .isStrictlyBetween(
                        one.at("/rPac/ci/0").asDouble(), one.at("/rPac/ci/1").asDouble());
        assertThat(one.get("settings").toString()).contains("\"surrogate\":\"aaft\"", "\"interval\":\"blocks\"");
        assertThat(one.at("/warnings/0/code").asText()).isEqualTo("aaft-liberal");
        assertThat(one.at("/aic/value")).hasSize(27);
        JsonNode two = CommandRun.of(
                        "glm",
                        file,
                        "--phase",
                        "4-6",
                        "--amplitude",
                        "90-130",
                        "--condition",
                        "0-15",
                        "--condition",
                        "Spreads to G4",
                        "--surrogates",
                        39,
                        "--json")
                .json();
        assertThat(two.at("/rPac/pDiffers").asDouble()).isLessThan(0.001);
        assertThat(two.at("/rPac/p").asDouble()).isEqualTo(1.0 / 40);
        assertThat(CommandRun.on("glm", file, BANDS + "--condition 0-15").err()).contains("exactly twice");
    }
}
