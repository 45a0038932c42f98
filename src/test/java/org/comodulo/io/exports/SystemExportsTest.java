package org.comodulo.io.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.io.matlab.MatBuilder;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ChannelType;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Warning;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemExportsTest {
    private static final MatBuilder MAT = new MatBuilder(ByteOrder.LITTLE_ENDIAN);

    @TempDir
    Path folder;

    private Path file(byte[]... variables) {
        return write(folder, "a.mat", MAT.file(variables));
    }

    private static byte[] waveform(String name, String title, double intervalS, double startS, byte[] values) {
        return MAT.struct(
                name,
                List.of("title", "interval", "scale", "offset", "units", "start", "values"),
                MAT.text("", title),
                MAT.number("", intervalS),
                MAT.number("", 0.5),
                MAT.number("", 10),
                MAT.text("", "mV"),
                MAT.number("", startS),
                values);
    }

    private Path spike2() {
        return file(
                waveform("f_Ch1", "CA1", 0.001, 5, MAT.counts("", 2, -4, 6)),
                waveform("f_Ch2", "EMG", 0.01, 5.5, MAT.vector("", 0.25, 0.75)),
                MAT.struct("f_Ch3", List.of("title", "times"), MAT.text("", "lever"), MAT.vector("", 5.25, 5.5)),
                MAT.struct(
                        "f_Ch4",
                        List.of("title", "interval", "start", "values"),
                        MAT.text("", "tone"),
                        MAT.number("", 0.125),
                        MAT.number("", 5),
                        MAT.vector("", 0, 1, 1, 0)));
    }

    @Test
    void spike2CountsAreScaledAndRealValuesAreNot() {
        try (Recording recording = Recordings.open(spike2());
                Recording alone = Recordings.open(
                        folder.resolve("a.mat"), ImportOptions.withDefaults().withVariable("f_Ch1.values"))) {
            assertThat(recording.channels())
                    .extracting(Channel::name, Channel::rateHz, Channel::unit)
                    .containsExactly(tuple("CA1", 1000.0, "mV"), tuple("EMG", 100.0, "mV"));
            assertThat(values(recording.channel("CA1"))).containsExactly(11, 8, 13);
            assertThat(values(recording.channel("EMG"))).containsExactly(0.25, 0.75);
            assertThat(recording.channel("EMG").segments()).containsExactly(new Segment(0.5, 0, 2));
            assertThat(recording.annotations())
                    .containsExactly(
                            new Annotation(0.125, 0, "tone"),
                            new Annotation(0.25, 0, "lever"),
                            new Annotation(0.5, 0, "lever"));
            assertThat(names(alone)).containsExactly("CA1");
            assertThat(values(alone.channel("CA1"))).containsExactly(11, 8, 13);
        }
    }

    /** Channels A and B in two blocks, and a third that was off in both. */
    private Path labChart(double secondRateOfA) {
        return file(
                MAT.counts("data", 1, 2, 3, 4, 10, 20, 5, 6, 30),
                MAT.doubles("datastart", 3, 2, 1, 5, -1, 7, 9, -1),
                MAT.doubles("dataend", 3, 2, 4, 6, -1, 8, 9, -1),
                MAT.doubles("samplerate", 3, 2, 64, 32, 0, secondRateOfA, 32, 0),
                MAT.doubles("scaleoffset", 3, 2, 1, 0, 0, 1, 0, 0),
                MAT.doubles("scaleunits", 3, 2, 2, 1, 1, 2, 1, 1),
                MAT.strings("titles", "A", "B", "C"),
                MAT.strings("unittext", "V", "mV"),
                MAT.doubles("unittextmap", 3, 2, 2, 1, -1, 2, 1, -1),
                MAT.vector("tickrate", 64, 64),
                MAT.vector("com", -1, 2, 1, 1, 1),
                MAT.strings("comtext", "drug"));
    }

    @Test
    void labChartChannelsHaveTheirOwnRatesAndBlocksAreJoins() {
        try (Recording recording = Recordings.open(labChart(64))) {
            assertThat(recording.channels())
                    .extracting(Channel::name, Channel::rateHz, Channel::unit)
                    .containsExactly(tuple("A", 64.0, "mV"), tuple("B", 32.0, "V"));
            assertThat(values(recording.channel("A"))).containsExactly(4, 6, 8, 10, 12, 14);
            assertThat(values(recording.channel("B"))).containsExactly(10, 20, 30);
            assertThat(recording.channel("B").segments())
                    .containsExactly(new Segment(0, 0, 2), new Segment(0.0625, 2, 1));
            assertThat(recording.annotations()).containsExactly(new Annotation(5 / 64.0, 0, "drug"));
            assertThat(warningCodes(recording)).containsExactly("empty-channels");
        }
    }

    @Test
    void labChartBlocksOfDifferentRatesAreAskedAbout() {
        assertAsks(labChart(128), MissingChoiceException.Choice.VARIABLE, "block 1", "block 2");
        try (Recording second =
                Recordings.open(labChart(128), ImportOptions.withDefaults().withVariable("block 2"))) {
            assertThat(second.channel("A").rateHz()).isEqualTo(128);
            assertThat(values(second.channel("A"))).containsExactly(12, 14);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, ms", "500, us", "0.0005, sec"})
    void biopacGivesItsIntervalInAUnit(double interval, String unit) {
        try (Recording recording = Recordings.open(file(
                MAT.doubles("data", 3, 2, 1, 2, 3, 4, 5, 6),
                MAT.number("isi", interval),
                MAT.text("isi_units", unit),
                MAT.strings("labels", "LFP", "ECG"),
                MAT.strings("units", "mV", "Volts")))) {
            assertThat(recording.channels())
                    .extracting(Channel::name, Channel::rateHz, Channel::unit)
                    .containsExactly(tuple("LFP", 2000.0, "mV"), tuple("ECG", 2000.0, "Volts"));
            assertThat(values(recording.channel("ECG"))).containsExactly(4, 5, 6);
        }
    }

    private Path plexon() {
        return file(
                MAT.vector("FP07", 1, 2, 3, 4),
                MAT.vector("FP07_ind", 1, 3),
                MAT.vector("FP07_ts", 2, 3),
                MAT.number("FP07_ts_step", 1 / 1024.0),
                MAT.vector("AI01", 7, 8),
                MAT.number("AI01_ind", 1),
                MAT.number("AI01_ts", 2),
                MAT.number("AI01_ts_step", 0.01),
                MAT.vector("EVT03", 2.5, 3),
                MAT.vector("SPK01a", 2.1, 2.2));
    }

    @Test
    void plexonFragmentsAreGapsAndSpikesAreNamedAsUnread() {
        try (Recording recording = Recordings.open(plexon())) {
            assertThat(recording.channels())
                    .extracting(Channel::rateHz, Channel::type)
                    .containsExactly(tuple(1024.0, ChannelType.BRAIN), tuple(100.0, ChannelType.MISC));
            assertThat(recording.channel("FP07").segments())
                    .containsExactly(new Segment(0, 0, 2), new Segment(1, 2, 2));
            assertThat(recording.annotations()).extracting(Annotation::onsetS).containsExactly(0.5, 1.0);
            assertThat(recording.warnings())
                    .singleElement()
                    .extracting(Warning::message)
                    .asString()
                    .contains("SPK01a");
        }
    }

    @Test
    void alphaOmegaCountsAreItsResolutionOverItsGain() {
        try (Recording recording = Recordings.open(file(
                MAT.counts("CLFP_02", 10, -20),
                MAT.number("CLFP_02_KHz", 1.375),
                MAT.number("CLFP_02_BitResolution", 38),
                MAT.number("CLFP_02_Gain", 20),
                MAT.number("CLFP_02_TimeBegin", 7),
                MAT.counts("CRAW_02", 1, 2),
                MAT.number("CRAW_02_KHz", 44),
                MAT.number("CRAW_02_TimeBegin", 7),
                MAT.vector("CDIG_IN_1_Up", 330_000, 352_000),
                MAT.number("CDIG_IN_1_KHz", 44)))) {
            assertThat(recording.channels())
                    .extracting(Channel::rateHz, Channel::unit)
                    .containsExactly(tuple(1375.0, "uV"), tuple(44_000.0, "counts"));
            assertThat(values(recording.channel("CLFP_02"))).containsExactly(19, -38);
            assertThat(recording.annotations()).extracting(Annotation::onsetS).containsExactly(0.5, 1.0);
        }
    }

    /** The expected values are SciPy's. */
    @Test
    void aRealSpike2ExportMatchesItsTruth() {
        JsonNode entry = Shared.json("formats/truth-new.json")
                .get("files")
                .valueStream()
                .filter(file -> file.get("path").asText().startsWith("spike2_mat/"))
                .findFirst()
                .orElseThrow();
        try (Recording recording =
                Recordings.open(Shared.file("formats/" + entry.get("path").asText()))) {
            assertThat(recording.channels())
                    .extracting(Channel::name, Channel::rateHz, Channel::unit)
                    .containsExactly(tuple(
                            entry.at("/channel/name").asText(),
                            entry.at("/channel/rate").asDouble(),
                            entry.at("/channel/unit").asText()));
            assertThat(Arrays.stream(values(recording.channel("#1"))).average().orElseThrow())
                    .isCloseTo(entry.at("/channel/mean").asDouble(), within(1e-12));
        }
    }

    @Test
    void damageIsReadOrRefused() {
        Damage.assertReadOrRefused(spike2(), ImportOptions.withDefaults());
        Damage.assertReadOrRefused(labChart(64), ImportOptions.withDefaults());
        Damage.assertReadOrRefused(plexon(), ImportOptions.withDefaults());
    }
}
