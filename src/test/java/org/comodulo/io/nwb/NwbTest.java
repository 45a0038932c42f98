package org.comodulo.io.nwb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.series;
import static org.comodulo.io.Fixtures.values;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NwbTest {
    @TempDir
    Path folder;

    private Path file(BiConsumer<WritableGroup, WritableGroup> fill) {
        Path path = folder.resolve("a.nwb");
        try (WritableHdfFile file = HdfFile.write(path)) {
            WritableGroup series =
                    file.putGroup("processing").putGroup("ecephys").putGroup("lfp");
            series.putAttribute("neurodata_type", "ElectricalSeries");
            fill.accept(file, series);
        }
        return path;
    }

    /** Three channels whose sample {@code t} is {@code 10 t + channel}, in chunks that divide neither axis. */
    private Path scaled() {
        return file((root, series) -> {
            int[][] counts = IntStream.range(0, 50)
                    .mapToObj(t -> new int[] {10 * t, 10 * t + 1, 10 * t + 2})
                    .toArray(int[][]::new);
            WritableDataset data = series.putDataset(
                    "data",
                    counts,
                    DatasetCreationOptions.builder()
                            .chunkDimensions(16, 2)
                            .shuffle()
                            .deflate()
                            .build());
            data.putAttribute("conversion", 0.5);
            data.putAttribute("offset", -3.0);
            data.putAttribute("unit", "volts");
            series.putDataset("channel_conversion", new float[] {1, 2, 4});
            series.putDataset("starting_time", 100.0).putAttribute("rate", 10.0);
            series.putDataset("electrodes", new int[] {3, 0, 1});
            WritableGroup electrodes =
                    root.putGroup("general").putGroup("extracellular_ephys").putGroup("electrodes");
            electrodes.putDataset("label", new String[] {"G1", "G2", "G3", "G4"});
            electrodes.putDataset("bad", new int[] {0, 0, 1, 1});
            WritableGroup trials = root.putGroup("intervals").putGroup("trials");
            trials.putDataset("start_time", new double[] {50, 101});
            trials.putDataset("stop_time", new double[] {51, 103});
        });
    }

    private Path stamped(double[] stampsS) {
        return file((root, series) -> {
            series.putDataset("data", new byte[stampsS.length]);
            series.putDataset("timestamps", stampsS);
        });
    }

    @Test
    void factorsOffsetElectrodesAndTrialsAreApplied() {
        try (Recording recording = Recordings.open(scaled())) {
            assertThat(names(recording)).containsExactly("G4", "G1", "G2");
            assertThat(values(recording.channel("G1"))).containsExactly(series(50, t -> 10 * t + 1 - 3));
            assertThat(recording.channel("G2").samples().read(15, 2)).containsExactly(152 * 2 - 3, 162 * 2 - 3);
            assertThat(recording.channel("G2").rateHz()).isEqualTo(10);
            assertThat(recording.badChannels()).containsExactly("G4");
            assertThat(recording.annotations()).containsExactly(new Annotation(1, 2, "trials 2"));
        }
    }

    @Test
    void electrodeIdsValidityAndConditionsAreRead() throws IOException {
        Path path = file((root, series) -> {
            series.putDataset("data", new int[50][2]);
            series.putDataset("starting_time", 0.0).putAttribute("rate", 10.0);
            series.putDataset("electrodes", new int[] {1, 2});
            WritableGroup electrodes =
                    root.putGroup("general").putGroup("extracellular_ephys").putGroup("electrodes");
            electrodes.putDataset("id", new int[] {70, 71, 72});
            electrodes.putDataset("valid_data", new boolean[] {true, true, false});
            WritableGroup trials = root.putGroup("intervals").putGroup("trials");
            trials.putDataset("start_time", new double[] {1, 3});
            trials.putDataset("stop_time", new double[] {2, 4});
            trials.putDataset("cue", new String[] {"go", "left"});
            trials.putDataset("choice", new String[] {"left", "bad"});
            trials.putDataset("reward", new int[] {1, 0});
        });
        try (Recording recording = Recordings.open(path)) {
            assertThat(recording.channels())
                    .extracting(Channel::name, Channel::electrodeId)
                    .containsExactly(tuple("0", "71"), tuple("1", "72"));
            assertThat(recording.badChannels()).containsExactly("1");
            assertThat(recording.annotations())
                    .extracting(Annotation::text)
                    .containsExactly(
                            "trials 1",
                            "choice left",
                            "go",
                            "reward 1",
                            "trials 2",
                            "choice bad",
                            "cue left",
                            "reward 0");
        }
        assertThat(CommandRun.on("info", path, "--json")
                        .json()
                        .at("/channels/1/electrodeId")
                        .asText())
                .isEqualTo("72");
        assertThat(CommandRun.on("export", path, "--json --out " + folder.resolve("a.csv"))
                        .json()
                        .at("/settings/electrodeIds/0")
                        .asText())
                .isEqualTo("71");
        assertThat(folder.resolve("a.csv")).content().contains("Electrode 71");
    }

    @Test
    void readingSurvivesAnInterrupt() {
        try (Recording recording = Recordings.open(scaled())) {
            Thread.currentThread().interrupt();
            assertThat(values(recording.channel("G4"))).startsWith(-3, 2);
            assertThat(values(recording.channel("G2"))).startsWith(1, 21);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** The longer has more stamps than are held in memory, and its jump lies beyond those. */
    @ParameterizedTest
    @ValueSource(ints = {100, 1_200_000})
    void aJumpInTheStampsIsAGap(int count) {
        try (Recording recording =
                Recordings.open(stamped(series(count, i -> 7 + (i < count - 30 ? i : i + 500) / 1250.0)))) {
            assertThat(recording.channel("0").rateHz()).isEqualTo(1250);
            assertThat(recording.gaps()).hasSize(1);
            assertThat(recording.gaps().get(0).fromS()).isCloseTo((count - 30) / 1250.0, within(1e-9));
            assertThat(recording.gaps().get(0).durationS()).isCloseTo(0.4, within(1e-9));
        }
    }

    @Test
    void whatGivesNoSignalOrRateIsRefusedOrAsked() {
        assertRefused(file((root, series) -> {}), "no NWB ElectricalSeries");
        assertAsks(stamped(series(100, i -> i * i)), MissingChoiceException.Choice.RATE);
    }

    @Test
    void damageIsReadOrRefused() {
        Damage.assertReadOrRefused(scaled(), ImportOptions.withDefaults());
    }
}
