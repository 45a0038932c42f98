package org.comodulo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Sample;
import org.comodulo.simulate.Simulator;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationCommandsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"edf, 0.001", "csv, 0", "npy, 0"})
    void aSimulationReadsBackFromEachFormat(String extension, double tolerance) throws IOException {
        Path file = folder.resolve("pair." + extension);
        JsonNode used = CommandRun.of(
                        "simulate",
                        "onslow-pair",
                        "--seed",
                        7,
                        "--set",
                        "noise=2,k=0.5",
                        "--duration",
                        3,
                        "--out",
                        file,
                        "--json")
                .json();
        assertThat(used.get("parameters").toString()).isEqualTo("{\"k\":0.5,\"noise\":2.0,\"duration\":3.0}");
        Recording made = Recipe.of(Simulator.ONSLOW_PAIR)
                .withSeed(7)
                .with("noise", 2)
                .with("k", 0.5)
                .with("duration", 3)
                .run(Work.withDefaults())
                .recording();
        try (Recording read = Recordings.open(
                file,
                extension.equals("npy")
                        ? ImportOptions.withDefaults().withRateHz(1017)
                        : ImportOptions.withDefaults())) {
            assertThat(read.channels()).extracting(Channel::rateHz).containsExactly(1017.0, 1017.0);
            assertThat(read.channel("#2").samples().read(0, 3051))
                    .containsExactly(made.channel("#2").samples().read(0, 3051), within(tolerance));
        }
    }

    @Test
    void spikesGoIntoARecordingWhichIsNeverReplaced() throws IOException {
        Path source = Sample.THETA_GAMMA.write(folder);
        JsonNode used = CommandRun.of(
                        "simulate",
                        "gerber-spikes",
                        "--into",
                        source,
                        "--channel",
                        "Uncoupled",
                        "--from",
                        5,
                        "--to",
                        15,
                        "--out",
                        folder.resolve("x.csv"),
                        "--json")
                .json();
        assertThat(used.get("channels").toString()).isEqualTo("[\"With spikes\",\"Uncoupled\"]");
        assertThat(used.get("durationS").asDouble()).isEqualTo(10);
        assertThat(CommandRun.of("simulate", "gerber-spikes", "--into", source, "--out", source)
                        .err())
                .contains("is the recording itself");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulate nothing | nadalin-pac",
                "simulate nadalin-pac --set pac=9 | from 0 to 4",
                "simulate nadalin-pac --set height=1 | It has pac, aac",
                "simulate nadalin-pac --to 5 | --duration",
                "simulate penny-network --set cells=3 | in steps of 4",
                "replicate cole --runs 1 | from 2 to",
                "replicate tort | nadalin, onslow"
            })
    void badInputNamesItsRemedy(String command, String remedy) {
        CommandRun run = CommandRun.of(
                Stream.concat(Arrays.stream(command.split(" ", -1)), Stream.of("--out", folder.resolve("x.edf")))
                        .toArray());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void replicateWritesItsTableAndFiguresAlikeOnAnyThreads() throws IOException {
        Path out = folder.resolve("new/folder");
        JsonNode claims = CommandRun.of("replicate", "cole", "--runs", 12, "--out", out, "--json")
                .json()
                .get("claims");
        assertThat(claims)
                .hasSize(3)
                .allMatch(claim -> claim.get("paper").asText().equals("cole")
                        && claim.get("agrees").asBoolean());
        // An independent NumPy rendering of the model gives r = 0.98.
        assertThat(claims.at("/2/value").asDouble()).isCloseTo(0.98, within(0.02));
        assertThat(out.toFile().list())
                .contains("claims.csv", "claims.json", "claims.md", "cole-esr.png", "cole-esr.csv");
        assertThat(CommandRun.of("replicate", "cole", "--runs", 12, "--threads", 1, "--json")
                        .json()
                        .get("claims"))
                .isEqualTo(claims);
    }
}
