package org.comodulo.io.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.comodulo.io.Fixtures.AT_100_HZ;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.series;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.wave;
import static org.comodulo.io.Fixtures.write;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.io.matlab.MatBuilder;
import org.comodulo.io.numpy.NpyBuilder;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays that could be read in more than one way, or only in part. */
class TwoReadingsTest {
    private static final MatBuilder MAT = new MatBuilder(ByteOrder.LITTLE_ENDIAN);
    private static final byte[] LFP = MAT.vector("lfp", wave(400));
    private static final byte[] FS = MAT.number("fs", 100);

    @TempDir
    Path folder;

    private Path mat(byte[]... variables) {
        return write(folder, "a.mat", MAT.file(variables));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fs_lfp",
                "newFs",
                "lfpSampleRate",
                "fs2",
                "downsampled_rate",
                "SR_down",
                "fsnew",
                "lfp_sfreq",
                "FsDS"
            })
    void aSecondNumberNamedAsARateIsAskedAbout(String name) {
        assertAsks(
                mat(LFP, MAT.number("Fs", 30_000), MAT.number(name, 1000)),
                MissingChoiceException.Choice.RATE,
                "30000",
                "1000");
        assertAsks(
                mat(LFP, MAT.number("Fs", 30_000), MAT.struct("prep", List.of(name), MAT.number("", 1000))),
                MissingChoiceException.Choice.RATE,
                "30000",
                "1000");
    }

    @Test
    void ratesThatAgreeAndNumbersThatAreNoRatesAreNotAskedAbout() {
        try (Recording recording = Recordings.open(mat(
                LFP,
                MAT.number("Fs_lfp", 1250),
                MAT.number("fs_kHz", 1.25),
                MAT.number("coefs", 3),
                MAT.number("fstop", 300),
                MAT.number("iterate", 1)))) {
            assertThat(recording.channel("lfp").rateHz()).isEqualTo(1250);
        }
        assertAsks(mat(LFP, MAT.number("fs_emg", 2000)), MissingChoiceException.Choice.RATE, "2000");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 1.25, 2e7})
    void aRateThatNoAmplifierHasIsAskedAbout(double rateHz) {
        Path file = mat(LFP, MAT.number("fs", rateHz));
        assertAsks(file, MissingChoiceException.Choice.RATE);
        try (Recording given =
                Recordings.open(file, ImportOptions.withDefaults().withRateHz(rateHz))) {
            assertThat(warningCodes(given)).containsExactly("unusual-rate");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3, 1, 50", "1, 3, 50", "3, 50, 1", "50, 1, 3"})
    void aThirdAxisOfLengthOneIsOneChannelOfTrials(String shape) {
        try (Recording recording =
                Recordings.open(write(folder, "a.npy", NpyBuilder.npy(false, shape, wave(150))), AT_100_HZ)) {
            assertThat(recording.channels())
                    .singleElement()
                    .extracting(channel -> channel.segments().size())
                    .isEqualTo(3);
            assertThat(warningCodes(recording)).containsExactly("read-as-trials");
        }
    }

    @Test
    void namedRowsAreChannelsThoughTheirTimeStartsBelowZero() {
        try (Recording recording = Recordings.open(write(
                folder,
                "a.npz",
                new NpyBuilder()
                        .array("erp", "2, 50", wave(100))
                        .vector("time_s", series(50, i -> (i - 10) / 100.0))
                        .labels("ch_names", "C3", "C4")
                        .npz()))) {
            assertThat(names(recording)).containsExactly("C3", "C4");
        }
    }

    private static byte[] cells() {
        return MAT.cells("runs", 1, MAT.vector("", 1, 2, 3), MAT.doubles("", 0, 0), MAT.doubles("", 2, 1, 4, 5));
    }

    @Test
    void cellsAreTrialsAndAreAskedAboutBesideAnotherSignal() {
        try (Recording recording = Recordings.open(mat(cells(), FS))) {
            assertThat(values(recording.channel("runs"))).containsExactly(1, 2, 3, 4, 5);
            assertThat(recording.channel("runs").segments())
                    .extracting(Segment::count)
                    .containsExactly(3L, 2L);
            assertThat(warningCodes(recording)).containsExactly("empty-cells", "read-as-trials");
        }
        assertAsks(
                mat(cells(), MAT.vector("speed", 1, 2, 3, 4, 5), FS),
                MissingChoiceException.Choice.VARIABLE,
                "runs",
                "speed");
    }

    @Test
    void cellsMayHoldMatricesOrFormAGrid() {
        byte[] matrices =
                MAT.cells("x", 1, MAT.doubles("", 2, 3, 1, -1, 2, -2, 3, -3), MAT.doubles("", 2, 2, 4, -4, 5, -5));
        byte[] grid = MAT.cells(
                "x",
                2,
                MAT.vector("", 1, 2, 3),
                MAT.vector("", -1, -2, -3),
                MAT.vector("", 4, 5),
                MAT.vector("", -4, -5));
        for (byte[] cells : List.of(matrices, grid)) {
            try (Recording recording = Recordings.open(mat(cells, FS))) {
                assertThat(values(recording.channel("#2"))).containsExactly(-1, -2, -3, -4, -5);
            }
        }
    }

    private Path structures(double secondRateHz) {
        return mat(MAT.structs(
                "trial",
                2,
                List.of("lfp", "fs", "time", "condition"),
                MAT.vector("", 1, 2, 3),
                MAT.number("", 16),
                MAT.vector("", -0.0625, 0, 0.0625),
                MAT.text("", "go"),
                MAT.vector("", 4, 5, 6),
                MAT.number("", secondRateHz),
                MAT.vector("", 0, 0.0625, 0.125),
                MAT.text("", "stop")));
    }

    @Test
    void anArrayOfStructuresGivesTrialsWithTheirTimesAndConditions() {
        try (Recording recording = Recordings.open(structures(16))) {
            assertThat(values(recording.channel("#1"))).containsExactly(1, 2, 3, 4, 5, 6);
            assertThat(recording.channel("#1").epoching().startsS()).containsExactly(-0.0625, 0.0);
            assertThat(recording.annotations())
                    .containsExactly(new Annotation(0, 0.1875, "go"), new Annotation(0.1875, 0.1875, "stop"));
        }
        assertAsks(structures(32), MissingChoiceException.Choice.RATE, "16", "32");
        Damage.assertReadOrRefused(structures(16), ImportOptions.withDefaults());
    }

    @Test
    void whatCannotBeReadOrAppliedIsNamed() {
        try (Recording recording = Recordings.open(mat(
                LFP,
                FS,
                MAT.number("gain", 0.195),
                MAT.text("units", "uV"),
                MAT.cells("mixed", 1, MAT.text("", "a"), MAT.vector("", wave(9)))))) {
            assertThat(warningCodes(recording)).containsExactly("unread-variables", "unapplied-scale");
            assertThat(recording.channel("lfp").unit()).isNull();
        }
    }

    @Test
    void aPlainHdf5FileIsNamedArrays() {
        Path path = folder.resolve("a.h5");
        try (WritableHdfFile file = HdfFile.write(path)) {
            WritableGroup group = file.putGroup("rat");
            WritableDataset lfp = group.putDataset("lfp", wave(2000));
            lfp.putAttribute("sampling_rate", 500.0);
            lfp.putAttribute("units", "mV");
            group.putDataset("emg", wave(4000)).putAttribute("sampling_rate", 1000.0);
        }
        assertAsks(path, MissingChoiceException.Choice.VARIABLE, "rat.emg", "rat.lfp");
        ImportOptions chosen = ImportOptions.withDefaults().withVariable("/rat/lfp");
        try (Recording recording = Recordings.open(path, chosen)) {
            assertThat(recording.channels())
                    .extracting(Channel::rateHz, Channel::unit)
                    .containsExactly(tuple(500.0, "mV"));
            assertThat(values(recording.channel("#1"))).containsExactly(wave(2000));
        }
        Damage.assertReadOrRefused(path, chosen);
    }
}
