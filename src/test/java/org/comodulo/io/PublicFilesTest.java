package org.comodulo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files written by real tools, against what the independent readers named in truth.json get from them. */
class PublicFilesTest {
    /** Its stamps are jittered, and its truth is one over their median step, 0.4% from their fit. It is given that rate. */
    private static final String JITTERED = "nwb/exampleRecording.nwb";

    /** The truth counts the gaps of EDF files alone. These have three short records, and a pause. */
    private static final Map<String, Integer> GAPS =
            Map.of("neuralynx/LAHC1_3_gaps.ncs", 3, "blackrock/test_BRSMPGRP_raw.ns3", 1);

    /** The truth lists no triggers. These are the samples and codes that MNE-Python's find_events gives. */
    private static final Map<String, String> TRIGGERS = Map.of(
            "bdf/test.bdf",
            "589:128",
            "bdf/test_bdf_stim_channel.bdf",
            "242:4 310:2 952:1 1606:1 2249:1 2900:1 3537:1 4162:1 4790:1");

    @TestFactory
    Stream<DynamicTest> everyFileMatchesItsTruth() {
        JsonNode files = Shared.json("formats/truth.json").get("files");
        assertThat(files).hasSizeGreaterThanOrEqualTo(35);
        return files.valueStream()
                .map(entry -> DynamicTest.dynamicTest(
                        entry.get("path").asText(),
                        () -> assertMatches(entry.get("path").asText(), entry.get("truth"))));
    }

    private static void assertMatches(String path, JsonNode truth) {
        ImportOptions options = path.endsWith(".npy") || path.equals(JITTERED)
                ? ImportOptions.withDefaults().withRateHz(truth.at("/rates/0").asDouble())
                : ImportOptions.withDefaults();
        try (Recording recording = Recordings.open(Shared.file("formats/" + path), options)) {
            assertChannels(recording, truth);
            if (TRIGGERS.containsKey(path)) {
                assertThat(recording.annotations())
                        .extracting(note -> Math.round(
                                        note.onsetS() * recording.channel("#1").rateHz()) + ":" + note.text())
                        .containsExactly(TRIGGERS.get(path).split(" ", -1));
            } else if (!truth.get("annotations").isNull()) {
                assertAnnotations(recording, truth);
            }
            assertThat(recording.gaps())
                    .hasSize(GAPS.getOrDefault(path, truth.path("gaps").asInt()));
            if (truth.has("trials")) {
                assertThat(recording.channel("#1").segments())
                        .hasSize(truth.get("trials").asInt());
            }
        }
    }

    /** NumPy's lstsq, with one slope and an intercept on each side of the clock's step back, gives this rate. */
    @Test
    void jitteredStampsGiveTheirFittedRate() {
        try (Recording recording = Recordings.open(Shared.file("formats/" + JITTERED))) {
            assertThat(recording.channel("0").rateHz()).isCloseTo(29997.5, withinPercentage(0.1));
        }
    }

    private static void assertChannels(Recording recording, JsonNode truth) {
        List<Channel> channels = recording.channels();
        assertThat(channels).as(recording.name()).hasSize(truth.get("channels").size());
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            assertThat(channel.name().replace(" (2)", ""))
                    .isEqualTo(truth.get("channels").get(i).asText());
            assertThat(channel.rateHz())
                    .as(recording.name())
                    .isCloseTo(truth.get("rates").get(i).asDouble(), within(2 * Math.ulp(channel.rateHz())));
            assertThat(channel.samples().count())
                    .as(recording.name())
                    .isEqualTo(truth.get("samples").get(i).asLong());
            assertThat(Objects.toString(channel.unit(), ""))
                    .isEqualTo(truth.get("units").get(i).asText("").replace(" (EEGLAB convention, not stored)", ""));
        }
        if (!channels.isEmpty()) {
            assertValues(channels.get(0), truth.get("first_channel"));
            assertValues(channels.get(channels.size() - 1), truth.get("last_channel"));
        }
    }

    private static void assertValues(Channel channel, JsonNode truth) {
        double[] values = values(channel);
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(finite).average().orElseThrow();
        double sd = Math.sqrt(Arrays.stream(finite)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow());
        double tolerance = 1e-10
                * (Math.abs(truth.get("mean").asDouble()) + truth.get("sd").asDouble());
        assertThat(values.length - finite.length)
                .isEqualTo(truth.path("nan_count").asInt());
        assertThat(mean).as(channel.name()).isCloseTo(truth.get("mean").asDouble(), within(tolerance));
        assertThat(sd).as(channel.name()).isCloseTo(truth.get("sd").asDouble(), within(tolerance));
        for (int i = 0; i < 5; i++) {
            assertThat(values[i]).isCloseTo(truth.get("first5").get(i).asDouble(Double.NaN), within(tolerance));
        }
    }

    private static void assertAnnotations(Recording recording, JsonNode truth) {
        assertThat(recording.annotations())
                .as(recording.name())
                .hasSize(truth.get("annotations").size());
        for (int i = 0; i < recording.annotations().size(); i++) {
            JsonNode note = truth.get("annotations").get(i);
            // The LabChart truth gives the time column's value, and each block of that file runs from 0.5 to 60.5 s.
            double shiftS = note.has("block") ? 60 * note.get("block").asInt() - 0.5 : 0;
            Annotation read = recording.annotations().get(i);
            assertThat(read.onsetS()).isCloseTo(note.get("onset").asDouble() + shiftS, within(1e-9));
            assertThat(read.durationS()).isEqualTo(note.get("duration").asDouble());
            assertThat(read.text()).isEqualTo(note.get("text").asText());
        }
    }

    /** The shapes and rates are those that NumPy, SciPy's loadmat and the EDF header give. */
    @ParameterizedTest
    @CsvSource({
        "rat-ca1.npy, true, 1250, 1, rat-ca1, 75000, 1",
        "rat-ec3.npy, true, 1250, 1, rat-ec3, 75000, 1",
        "parkinson-m1.npy, true, 1000, 1, parkinson-m1, 88889, 1",
        "seizure-onset.edf, false, 999.4121105232217, 78, #78, 21658, 1",
        "seizure-before.mat, true, 400, 76, column 76, 4000, 1",
        "seizure-during.mat, true, 400, 76, column 3, 4000, 1",
        "seizure-bands.mat, false, 500.00810603785914, 2, Vhi, 137722, 1",
        "seizure-bands.mat, true, 500, 2, Vlo, 137722, 1",
        "motor-trials.npz, false, 1024, 1, data, 640160, 160",
        "textbook-lfp.mat, false, 1000, 1, LFP, 100000, 1"
    })
    void everyRecordingOpens(
            String name, boolean rateGiven, double rateHz, int channels, String channel, int samples, int segments) {
        ImportOptions options =
                rateGiven ? ImportOptions.withDefaults().withRateHz(rateHz) : ImportOptions.withDefaults();
        try (Recording recording = Recordings.open(Shared.file("recordings/" + name), options)) {
            assertThat(recording.channels()).hasSize(channels);
            assertThat(recording.channel(channel).rateHz()).isCloseTo(rateHz, within(1e-9));
            assertThat(values(recording.channel(channel))).hasSize(samples);
            assertThat(recording.channel(channel).segments()).hasSize(segments);
            assertThat(recording.gaps()).isEmpty();
        }
    }

    @Test
    void theSeizureMatrixNeedsARate() {
        assertAsks(Shared.file("recordings/seizure-during.mat"), MissingChoiceException.Choice.RATE);
    }
}
