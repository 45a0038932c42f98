package org.comodulo.io.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.wave;

import java.nio.file.Path;
import java.util.Arrays;
import org.comodulo.io.Fixtures;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Layout;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.io.numpy.NpyBuilder;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayReadingTest {
    @TempDir
    Path folder;

    private Path file(NpyBuilder arrays) {
        return Fixtures.write(folder, "a.npz", arrays.npz());
    }

    private static NpyBuilder counting(String shape, int size) {
        return new NpyBuilder().array("data", shape, Fixtures.series(size, i -> i));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fs", "Fs", "sf", "srate", "sfreq", "sampling_rate", "SampleRate", "fsample"})
    void vectorsOfOneLengthAreChannelsAtTheNamedRate(String rateName) {
        NpyBuilder arrays = new NpyBuilder()
                .vector("ca1", wave(400))
                .array("ec3", "1, 400", wave(400))
                .vector("band", 6, 10)
                .array(rateName, "", 1250);
        try (Recording recording = Recordings.open(file(arrays))) {
            assertThat(names(recording)).containsExactly("ca1", "ec3");
            assertThat(recording.channel("ec3").rateHz()).isEqualTo(1250);
            assertThat(warningCodes(recording)).containsExactly("unused-variables");
        }
    }

    @Test
    void unlikeArraysNeedAChoice() {
        Path file = file(new NpyBuilder().vector("a", wave(40)).vector("b", wave(50)));
        assertAsks(file, MissingChoiceException.Choice.VARIABLE, "a", "b");
        try (Recording recording = Recordings.open(file, Fixtures.AT_100_HZ.withVariable("a"))) {
            assertThat(values(recording.channel("#1"))).isEqualTo(wave(40));
        }
        assertThatThrownBy(() -> Recordings.open(file, Fixtures.AT_100_HZ.withVariable("c")))
                .isInstanceOf(MissingChoiceException.class)
                .hasMessageContainingAll("\"c\"", "a, b");
    }

    @Test
    void ratesThatDisagreeNeedAChoice() {
        assertAsks(
                file(counting("3,", 3).array("fs", "", 250).array("srate", "", 500)),
                MissingChoiceException.Choice.RATE,
                "250",
                "500");
        assertAsks(
                file(counting("3,", 3).array("fs", "", 250).vector("t", 0, 0.002, 0.004)),
                MissingChoiceException.Choice.RATE,
                "250",
                "500");
    }

    @Test
    void aTimeVectorMarksTheTimeAxisEvenIfItIsTheShorter() {
        try (Recording recording = Recordings.open(file(counting("4, 3", 12).vector("time_ms", 0, 4, 8)))) {
            assertThat(values(recording.channel("row 4"))).containsExactly(9, 10, 11);
            assertThat(recording.channel("row 4").rateHz()).isEqualTo(250);
        }
    }

    @Test
    void aTimeAxisFromBelowZeroMeansTrialsUnlessALayoutIsGiven() {
        Path file = file(counting("2, 3", 6).vector("times", -0.01, 0, 0.01));
        try (Recording trials = Recordings.open(file);
                Recording rows =
                        Recordings.open(file, ImportOptions.withDefaults().withLayout(Layout.ROWS))) {
            assertThat(trials.channel("data").segments())
                    .containsExactly(new Segment(0, 0, 3), new Segment(0.03, 3, 3));
            assertThat(trials.warnings().get(0).message()).contains("2 trials", "layout \"rows\"");
            assertThat(names(rows)).containsExactly("row 1", "row 2");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3, 2; TRIALS; 1; 0 2 4 1 3 5",
                "3, 2; ROWS; 3; 0 1",
                "2, 3; COLUMNS; 3; 0 3",
                "3, 2, 4; ; 2; 0 1 2 3 8 9 10 11 16 17 18 19",
                "3, 2, 4; ROWS; 3; 0 1 2 3 4 5 6 7",
                "3, 4, 2; ; 3; 0 2 4 6 1 3 5 7"
            })
    void theLayoutAssignsTheAxes(String shape, Layout layout, int channels, String first) {
        ImportOptions options = layout == null ? Fixtures.AT_100_HZ : Fixtures.AT_100_HZ.withLayout(layout);
        try (Recording recording = Recordings.open(file(counting(shape, 24)), options)) {
            assertThat(recording.channels()).hasSize(channels);
            assertThat(values(recording.channel("#1")))
                    .isEqualTo(Arrays.stream(first.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
    }

    @Test
    void aListOfNamesLabelsTheChannels() {
        try (Recording recording =
                Recordings.open(file(counting("2, 3", 6).labels("ch_names", "C3", "C4")), Fixtures.AT_100_HZ)) {
            assertThat(values(recording.channel("C4"))).containsExactly(3, 4, 5);
        }
    }
}
