package org.comodulo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.comodulo.io.Fixtures.notes;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.stats.Moments;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of acquisition systems, against what the independent readers named in truth-new.json get from them. */
class SystemFilesTest {
    /** Its .tev file is cut short. Neo fills the rest with zeros, where only the first piece is whole. */
    private static final String CUT = "tdt/ECTest-220207-135355_ECTest_B1.tsq";

    /** Neo loses the last block of each channel, and gives zeros for its six samples. */
    private static final String LAST_BLOCK_LOST = "plexon/16sp_lfp_with_2coords.plx";

    /** The truth is in counts. The .set file has a full scale of 1500 mV, and a gain of 7000 for this channel. */
    private static final double AXONA_UV = 1500e3 / 7000 / 128;

    @TestFactory
    Stream<DynamicTest> everyFileMatchesItsTruth() {
        JsonNode files = Shared.json("formats/truth-new.json").get("files");
        assertThat(files).hasSizeGreaterThanOrEqualTo(15);
        return files.valueStream()
                .map(entry -> DynamicTest.dynamicTest(
                        entry.get("path").asText(),
                        () -> assertMatches(entry.get("path").asText(), entry.get("channel"))));
    }

    private static void assertMatches(String path, JsonNode truth) {
        try (Recording recording = Recordings.open(Shared.file("formats/" + path))) {
            String name = truth.get("name").asText().replace(" ", "");
            // Neo takes the blanks out of a name, and MNE-Python puts some in capitals.
            Channel channel = recording.channels().stream()
                    .filter(each ->
                            name.isEmpty() || each.name().replace(" ", "").equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow();
            String unit = truth.get("unit").asText();
            double scale =
                    unit.equals("counts") ? 1 / AXONA_UV : unit.equals("V") && "uV".equals(channel.unit()) ? 1e-6 : 1;
            double[] read =
                    Arrays.stream(values(channel)).map(value -> value * scale).toArray();
            assertThat(channel.rateHz()).isCloseTo(truth.get("rate").asDouble(), withinPercentage(1e-7));
            assertThat(read)
                    .hasSize(path.equals(CUT) ? 2048 : truth.get("samples").asInt());
            assertThat(warningCodes(recording).contains("length-from-size")).isEqualTo(path.equals(CUT));
            double[] values = Arrays.copyOf(read, truth.get("samples").asInt());
            if (path.equals(LAST_BLOCK_LOST)) {
                Arrays.fill(values, values.length - 6, values.length, 0);
            }
            // MNE-Python rounds Nihon Kohden's range, and Neo works some gains in single precision.
            double tolerance = 1e-5 * truth.get("sd").asDouble()
                    + 1e-6 * Math.abs(truth.get("mean").asDouble());
            assertThat(Moments.of(values).mean()).isCloseTo(truth.get("mean").asDouble(), within(tolerance));
            assertThat(Moments.of(values).sd()).isCloseTo(truth.get("sd").asDouble(), within(tolerance));
            assertThat(Arrays.copyOf(values, 5))
                    .containsExactly(
                            truth.get("first5")
                                    .valueStream()
                                    .mapToDouble(JsonNode::asDouble)
                                    .toArray(),
                            within(tolerance));
        }
    }

    /** The counts of channels are those of Neo and MNE-Python, or of the files in the folder. */
    @ParameterizedTest
    @CsvSource({
        "axona, 1",
        "axona/M851_140908t2rh.set, 1",
        "micromed, 64",
        "nihon_kohden, 25",
        "nihon_kohden/MB0400FU.LOG, 25",
        "nihon_kohden/MB0400FU.21E, 25",
        "openephys_legacy, 3",
        "openephys_legacy/structure.openephys, 3",
        "persyst, 83",
        "persyst/sub-pt1_ses-02_task-monitor_acq-ecog_run-01_clip2.dat, 83",
        "spikeglx, 385",
        "spikeglx/Noise4Sam_g0_t0.nidq.meta, 9",
        "tdt, 8",
        "tdt/ECTest-220207-135355_ECTest_B1.Tbk, 8"
    })
    void anyOfARecordingsFilesOrItsFolderOpensIt(String path, int channels) {
        try (Recording recording = Recordings.open(Shared.file("formats/" + path))) {
            assertThat(recording.channels()).hasSize(channels);
        }
    }

    /** Nihon Kohden's own export of this recording as EDF has the same events. */
    @Test
    void aNihonKohdenLogGivesFractionsOfASecond() {
        try (Recording recording = Recordings.open(Shared.file("formats/nihon_kohden"))) {
            assertThat(notes(recording)).containsExactly("0+0 REC START ALLE EEG", "1140+0 A1+A2 OFF");
        }
    }
}
