package org.comodulo.io.openephys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenEphysTest {
    private static final String STRUCTURE = """
            {"continuous": [
              {"folder_name": "Board-100.Data/", "stream_name": "Data", "sample_rate": 1000, "num_channels": 2, "channels": [
                {"channel_name": "CH1", "bit_volts": 0.5, "units": "uV"}, {"channel_name": "ADC1", "bit_volts": 2, "units": ""}]},
              {"folder_name": "Probe-101.LFP/", "sample_rate": 2500, "num_channels": 1, "channels": [
                {"channel_name": "LFP1", "bit_volts": 1}]}],
             "events": [{"folder_name": "Board-100.Data/TTL/", "type": "int16"},
              {"folder_name": "MessageCenter/", "type": "string", "stream_name": "Data", "sample_rate": 1000}]}
            """;

    @TempDir
    Path session;

    private final List<Path> parts = new ArrayList<>();

    private Path part(String name, byte[] bytes) throws IOException {
        Path path = session.resolve("Record Node 101/experiment1/recording1").resolve(name);
        Files.createDirectories(path.getParent());
        parts.add(path);
        return Files.write(path, bytes);
    }

    private void npy(String name, String type, int count, Packer data) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + count + ",), }\n";
        part(
                name,
                new Packer()
                        .bytes((byte) 0x93)
                        .text("NUMPY\1", 7)
                        .shorts(header.length())
                        .text(header, header.length())
                        .bytes(data.toBytes())
                        .toBytes());
    }

    private Path recording(String numbers, String states) throws IOException {
        part(
                "continuous/Board-100.Data/continuous.dat",
                new Packer().shorts(2, 1, 4, 2, 6, 3, 8, 4).toBytes());
        npy("continuous/Board-100.Data/" + numbers, "<i8", 4, new Packer().longs(500, 501, 510, 511));
        npy("events/Board-100.Data/TTL/" + numbers, "<i8", 2, new Packer().longs(500, 510));
        npy("events/Board-100.Data/TTL/" + states, "<i2", 2, new Packer().shorts(3, -3));
        npy("events/MessageCenter/" + numbers, "<i8", 1, new Packer().longs(511));
        npy("events/MessageCenter/text.npy", "|S8", 1, new Packer().text("drug", 8));
        return part("structure.oebin", STRUCTURE.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"sample_numbers.npy, states.npy", "timestamps.npy, channel_states.npy"})
    void lostSamplesAreAGapAndEventsKeepTheirPlace(String numbers, String states) throws IOException {
        recording(numbers, states);
        try (Recording recording = Recordings.open(session)) {
            assertThat(values(recording.channel("CH1"))).containsExactly(1, 2, 3, 4);
            assertThat(values(recording.channel("ADC1"))).containsExactly(2, 4, 6, 8);
            assertThat(recording.channels()).extracting(Channel::unit).containsExactly("uV", null);
            assertThat(recording.gaps()).containsExactly(new Span(0.002, 0.01));
            assertThat(recording.annotations())
                    .containsExactly(new Annotation(0, 0.01, "TTL 3"), new Annotation(0.011, 0, "drug"));
            assertThat(warningCodes(recording)).containsExactly("unused-variables");
        }
    }

    @Test
    void anotherStreamHasItsOwnRateAndNoneOfTheseEvents() throws IOException {
        Path structure = recording("sample_numbers.npy", "states.npy");
        part(
                "continuous/Probe-101.LFP/continuous.dat",
                new Packer().shorts(7, 8).toBytes());
        npy("continuous/Probe-101.LFP/sample_numbers.npy", "<i8", 2, new Packer().longs(500, 501));
        try (Recording recording =
                Recordings.open(structure, ImportOptions.withDefaults().withVariable("Probe-101.LFP"))) {
            assertThat(recording.channel("LFP1").rateHz()).isEqualTo(2500);
            assertThat(recording.annotations()).isEmpty();
        }
    }

    @Test
    void aPlugInsEventsAreReadAlsoWhenTheSamplesAreOpened() throws IOException {
        recording("sample_numbers.npy", "states.npy");
        part(
                "structure.oebin",
                STRUCTURE
                        .replace(
                                "\"events\": [",
                                "\"events\": [{\"folder_name\": \"Ripple_Detector-7.Data/TTL/\", \"stream_name\": \"Data\", \"sample_rate\": 1000},")
                        .getBytes(UTF_8));
        npy("events/Ripple_Detector-7.Data/TTL/sample_numbers.npy", "<i8", 1, new Packer().longs(501));
        npy("events/Ripple_Detector-7.Data/TTL/states.npy", "<i2", 1, new Packer().shorts(1));
        try (Recording recording = Recordings.open(parts.get(0))) {
            assertThat(recording.annotations())
                    .hasSize(3)
                    .contains(new Annotation(0.001, 0, "TTL 1 (Ripple Detector)"));
        }
        assertThat(CommandRun.of("export", session, "--out", parts.get(1)).err())
                .contains("is read with it");
    }

    @Test
    void damageIsReadOrRefused() throws IOException {
        Path structure = recording("sample_numbers.npy", "states.npy");
        Damage.assertReadOrRefused(structure, ImportOptions.withDefaults(), parts.toArray(Path[]::new));
        Files.delete(parts.get(0));
        assertRefused(structure, "needs the file continuous/Board-100.Data/continuous.dat");
    }
}
