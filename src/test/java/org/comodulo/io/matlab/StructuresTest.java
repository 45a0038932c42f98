package org.comodulo.io.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.series;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.wave;
import static org.comodulo.io.Fixtures.write;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.coupling.Trial;
import org.comodulo.coupling.TrialSet;
import org.comodulo.io.Damage;
import org.comodulo.io.Fixtures;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.ChannelType;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FieldTrip's and EEGLAB's structures. */
class StructuresTest {
    private static final MatBuilder MAT = new MatBuilder(ByteOrder.LITTLE_ENDIAN);
    private static final List<String> EEG_FIELDS =
            List.of("data", "srate", "nbchan", "pnts", "trials", "chanlocs", "event");

    @TempDir
    Path folder;

    private static byte[] number(double value) {
        return MAT.doubles("", 1, 1, value);
    }

    private static byte[] fieldTrip(String name, byte[] secondTrial) {
        return MAT.struct(
                name,
                List.of("label", "trial", "time"),
                MAT.strings("", "C3", "C4"),
                MAT.array("", 1, 1, 2, MAT.doubles("", 2, 3, 1, -1, 2, -2, 3, -3), secondTrial),
                MAT.array("", 1, 1, 2, MAT.doubles("", 1, 3, -0.0625, 0, 0.0625), MAT.doubles("", 1, 2, 0, 0.0625)));
    }

    private Path fieldTripFile() {
        return write(
                folder,
                "a.mat",
                MAT.file(
                        fieldTrip("data", MAT.doubles("", 2, 2, 4, -4, 5, -5)),
                        MAT.compressed(fieldTrip("other", MAT.doubles("", 2, 1, 9, -9)))));
    }

    private Path eeglab(byte[] data, int points, int trials) {
        byte[] events = MAT.structs(
                "", 2, List.of("type", "latency"), number(7), number(2), MAT.text("", "boundary"), number(3.5));
        byte[] places = MAT.structs("", 2, List.of("labels"), MAT.text("", "Fz"), MAT.text("", "Cz"));
        return write(
                folder,
                "a.set",
                MAT.file(MAT.struct(
                        "EEG",
                        EEG_FIELDS,
                        data,
                        number(16),
                        number(2),
                        number(points),
                        number(trials),
                        places,
                        events)));
    }

    private Path fdt() {
        return new Packer().floats(1, -1, 2, -2, 3, -3, 4, -4).write(folder, "b.fdt");
    }

    @Test
    void fieldTripTrialsOfAnyLengthAreSegmentsAtTheRateOfTheirTimes() {
        try (Recording recording = Recordings.open(fieldTripFile());
                Recording other = Recordings.open(
                        folder.resolve("a.mat"), ImportOptions.withDefaults().withVariable("other"))) {
            assertThat(values(recording.channel("C4"))).containsExactly(-1, -2, -3, -4, -5);
            assertThat(recording.channel("C4").segments())
                    .containsExactly(new Segment(0, 0, 3), new Segment(0.1875, 3, 2));
            assertThat(recording.channel("C4").epoching().startsS()).containsExactly(-0.0625, 0.0);
            assertThat(warningCodes(recording)).containsExactly("unused-variables");
            assertThat(other.channel("C3").samples().read(2, 2)).containsExactly(3, 9);
        }
        assertRefused(
                write(folder, "a.mat", MAT.file(fieldTrip("data", MAT.doubles("", 3, 2, wave(6))))),
                "Trial 2",
                "2 labels");
    }

    @Test
    void eeglabSamplesMayBeInsideOrBesideOrTransposed() {
        fdt();
        new Packer().floats(1, 2, 3, 4, -1, -2, -3, -4).write(folder, "b.dat");
        for (byte[] data : List.of(
                MAT.doubles("", 2, 4, 1, -1, 2, -2, 3, -3, 4, -4), MAT.text("", "b.fdt"), MAT.text("", "b.dat"))) {
            try (Recording recording = Recordings.open(eeglab(data, 4, 1))) {
                assertThat(values(recording.channel("Cz"))).containsExactly(-1, -2, -3, -4);
                assertThat(recording.annotations())
                        .containsExactly(new Annotation(0.0625, 0, "7"), new Annotation(0.15625, 0, "boundary"));
                assertThat(recording.channel("Fz").segments())
                        .extracting(Segment::count)
                        .containsExactly(3L, 1L);
            }
        }
        try (Recording epoched = Recordings.open(eeglab(MAT.text("", "b.fdt"), 2, 2))) {
            assertThat(epoched.channel("Fz").segments())
                    .extracting(Segment::first)
                    .containsExactly(0L, 2L, 3L);
        }
    }

    @Test
    void aRateIsTakenFromAHeaderAndNeverFromAnUnrelatedStructure() {
        byte[] signal = MAT.struct("lfp", List.of("data"), MAT.doubles("", 1, 400, wave(400)));
        byte[] video = MAT.struct("video", List.of("rate"), number(30));
        Fixtures.assertAsks(write(folder, "a.mat", MAT.file(signal, video)), MissingChoiceException.Choice.RATE);
        for (byte[] stated : List.of(MAT.struct("hdr", List.of("Fs"), number(250)), MAT.doubles("fs", 1, 1, 250))) {
            try (Recording recording = Recordings.open(write(folder, "a.mat", MAT.file(signal, video, stated)))) {
                assertThat(recording.channel("#1").rateHz()).isEqualTo(250);
            }
        }
    }

    @Test
    void eeglabFieldsMayBeVariablesOfTheirOwn() {
        fdt();
        byte[] bytes = MAT.file(
                MAT.text("data", "b.fdt"),
                MAT.doubles("srate", 1, 1, 16),
                MAT.doubles("nbchan", 1, 1, 2),
                MAT.doubles("pnts", 1, 1, 4));
        try (Recording recording = Recordings.open(write(folder, "a.set", bytes))) {
            assertThat(values(recording.channel("1"))).containsExactly(1, 2, 3, 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"chan_time, avg, 1", "time_chan, avg, 1", "rpt_chan_time, trial, 2"})
    void dimordNamesTheAxesOfTimeLockedData(String dimord, String field, int trials) {
        byte[] array = switch (dimord) {
            case "chan_time" -> MAT.doubles("", 2, 3, 1, -1, 2, -2, 3, -3);
            case "time_chan" -> MAT.doubles("", 3, 2, 1, 2, 3, -1, -2, -3);
            default -> MAT.doubles(new int[] {2, 2, 3}, 1, 4, -1, -4, 2, 5, -2, -5, 3, 6, -3, -6);
        };
        Path file = write(
                folder,
                "a.mat",
                MAT.file(MAT.struct(
                        "tl",
                        List.of(field, "var", "time", "label", "dimord"),
                        array,
                        MAT.doubles("", 2, 3, wave(6)),
                        MAT.vector("", -0.01, 0, 0.01),
                        MAT.strings("", "A1", "A2"),
                        MAT.text("", dimord))));
        try (Recording recording = Recordings.open(file)) {
            assertThat(values(recording.channel("A2"))).containsExactly(series(3 * trials, i -> -1.0 - i));
            assertThat(recording.channel("A2").segments()).hasSize(trials);
        }
    }

    /** Events 1 and 2 are two samples apart, and each epoch of six samples has its zero at the third. */
    @Test
    void anEventThatOverlappingEpochsRepeatCountsOnce() {
        byte[] events = MAT.structs(
                "",
                4,
                List.of("type", "latency", "urevent"),
                MAT.text("", "a"),
                number(3),
                number(1),
                MAT.text("", "b"),
                number(5),
                number(2),
                MAT.text("", "a"),
                number(7),
                number(1),
                MAT.text("", "b"),
                number(9),
                number(2));
        Path file = write(
                folder,
                "a.set",
                MAT.file(MAT.struct(
                        "EEG",
                        List.of("data", "srate", "nbchan", "pnts", "trials", "xmin", "event", "chanlocs"),
                        MAT.vector("", wave(12)),
                        number(16),
                        number(1),
                        number(6),
                        number(2),
                        number(-0.125),
                        events,
                        MAT.struct("", List.of("labels", "type"), MAT.text("", "X1"), MAT.text("", "EOG")))));
        try (Recording recording = Recordings.open(file)) {
            assertThat(recording.annotations()).hasSize(4);
            assertThat(Stream.of("a", "b")
                            .flatMap(label ->
                                    TrialSet.parse(label, null, recording.annotations(), recording.channel("X1"))
                                            .trials()
                                            .stream()))
                    .extracting(Trial::onsetS)
                    .containsExactly(0.125, 0.5);
            assertThat(recording.channel("X1").epoching().startsS()).containsExactly(-0.125, -0.125);
            assertThat(recording.channel("X1").type()).isEqualTo(ChannelType.EOG);
            assertThat(warningCodes(recording)).containsExactly("repeated-events");
        }
    }

    @Test
    void damageIsReadOrRefused() {
        assertRefused(eeglab(MAT.text("", "b.fdt"), 4, 1), "needs the file b.fdt");
        Path data = fdt();
        assertRefused(eeglab(MAT.text("", "b.fdt"), 5, 1), "2 channels of 5 samples", "b.fdt holds 8");
        Damage.assertReadOrRefused(eeglab(MAT.text("", "b.fdt"), 2, 2), ImportOptions.withDefaults(), data);
        Damage.assertReadOrRefused(fieldTripFile(), ImportOptions.withDefaults());
    }
}
