package org.comodulo.io.bids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.AT_100_HZ;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.wave;
import static org.comodulo.io.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.io.Annotations;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.io.numpy.NpyBuilder;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BidsTest {
    private static final String CHANNELS = "name\ttype\tunits\tstatus\nB\tECOG\tµV\tbad\nA\tECOG\tn/a\tgood\n";

    @TempDir
    Path folder;

    private Path matrix(String name) {
        return write(folder, name, NpyBuilder.npy(false, "2, 8", wave(16)));
    }

    @Test
    void sidecarsGiveTheRateNamesUnitsBadChannelsAndEvents() {
        write(folder, "task-x_ieeg.json", "{\"SamplingFrequency\": 1}");
        write(folder, "sub-1_task-x_ieeg.json", "{\"SamplingFrequency\": 512}");
        write(folder, "sub-1_channels.tsv", CHANNELS);
        write(
                folder,
                "sub-1_task-x_events.tsv",
                "onset\tduration\ttrial_type\tvalue\r\n0.5\tn/a\tn/a\t7\r\nn/a\t0\tlost\t1\r\n");
        write(folder, "sub-1_task-x_run-2_events.tsv", "onset\tduration\n9\t9\n");
        try (Recording recording = Recordings.open(matrix("sub-1_task-x_ieeg.npy"))) {
            assertThat(names(recording)).containsExactly("B", "A");
            assertThat(recording.channels()).extracting(Channel::unit).containsExactly("µV", null);
            assertThat(recording.channel("A").rateHz()).isEqualTo(512);
            assertThat(recording.badChannels()).containsExactly("B");
            assertThat(recording.annotations()).containsExactly(new Annotation(0.5, 0, "7"));
            assertThat(warningCodes(recording)).containsExactly("unread-events");
        }
    }

    @Test
    void aFilesOwnNamesUnitsAndRateStand() throws IOException {
        write(folder, "a.json", "{\"SamplingFrequency\": 500}");
        write(folder, "a_channels.tsv", CHANNELS);
        write(folder, "a_events.tsv", "onset\tduration\ttrial_type\n0.01\t0\tgo\n0\t1\trest\n");
        Path file = write(folder, "a.csv", "# fs = 100\nA,B [mV],event\n1,2,\n3,4,go\n5,6,stop\n");
        try (Recording recording = Recordings.open(file)) {
            assertThat(values(recording.channel("A"))).containsExactly(1, 3, 5);
            assertThat(recording.channel("B").unit()).isEqualTo("mV");
            assertThat(recording.channel("B").rateHz()).isEqualTo(100);
            assertThat(recording.annotations()).extracting(Annotation::text).containsExactly("rest", "go", "stop");
            assertThat(warningCodes(recording)).contains("sidecar-mismatch");
        }
        assertThat(CommandRun.on("info", file, "--json").json().get("badChannels"))
                .hasToString("[\"B\"]");
    }

    @Test
    void aSidecarThatDoesNotFitIsReportedAndNotUsed() {
        write(folder, "a_channels.tsv", CHANNELS + "C\tECOG\tV\tbad\n");
        write(folder, "a_events.tsv", "onset\tduration\nsoon\t0\n");
        try (Recording recording = Recordings.open(matrix("a.npy"), AT_100_HZ)) {
            assertThat(names(recording)).containsExactly("row 1", "row 2");
            assertThat(warningCodes(recording)).containsExactly("sidecar-mismatch", "unread-sidecar");
        }
    }

    @Test
    void eventsComeBackAndTextStaysText() throws IOException {
        List<Annotation> events = Stream.of("=1+1", "<b>", "a\t\"b\"", "", "n/a", "'=1", " 仰卧")
                .map(text -> new Annotation(1e-7, 0.1 + 0.2, text))
                .toList();
        Path file = folder.resolve("events.tsv");
        EventsFile.write(file, events);
        assertThat(Files.readAllLines(file))
                .startsWith("onset\tduration\ttrial_type", "0.0000001\t0.30000000000000004\t'=1+1");
        assertThat(Annotations.read(file, null, null).found()).isEqualTo(events);
        try (Recording recording = Recordings.open(file)) {
            assertThat(recording.annotations()).isEqualTo(events);
            assertThat(warningCodes(recording)).containsExactly("annotations-only");
        }
    }

    @Test
    void damageIsReadOrRefused() {
        Damage.assertReadOrRefused(
                matrix("a.npy"),
                ImportOptions.withDefaults(),
                write(folder, "a.json", "{\"SamplingFrequency\": 512}"),
                write(folder, "a_channels.tsv", CHANNELS),
                write(folder, "a_events.tsv", "onset\tduration\ttrial_type\n1.5\t2\t\"a\tb\"\n"));
    }
}
