package org.comodulo.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.comodulo.io.edf.EdfBuilder;
import org.comodulo.recording.Span;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeOfDayTest {
    @TempDir
    Path folder;

    private static Optional<TimeOfDay> read(Path file) {
        return TimeOfDay.read(file, ImportOptions.withDefaults());
    }

    private Path edf(String start) {
        byte[] bytes = new EdfBuilder()
                .signal("A", 100)
                .plus("EDF+D", "+0.25||$", "+1.25||$", "+10.25||$")
                .bytes();
        System.arraycopy(start.getBytes(ISO_8859_1), 0, bytes, 168, 16);
        return write(folder, "a.edf", bytes);
    }

    @Test
    void anEdfStartHasItsFractionAndRunsThroughAGapPastMidnight() {
        TimeOfDay clock = read(edf("17.03.1923.59.55")).orElseThrow();
        assertThat(clock.text(0, 3)).isEqualTo("23:59:55.250");
        assertThat(clock.text(10, 2)).isEqualTo("00:00:05.25");
        assertThat(clock.text(4.7499, 1)).isEqualTo("00:00:00.0");
        assertThat(clock.timesOf(0, 5, new Span(0, 11))).containsExactly(new double[] {4.75, 9.75}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01.01.8500.00.00", "17.03.1924.00.00", "17.03.19xx.xx.xx"})
    void anEdfStartThatIsUnsetOrImpossibleGivesNone(String start) {
        assertThat(read(edf(start))).isEmpty();
    }

    @Test
    void eachBrainVisionSegmentSetsTheClockAgain() {
        new Packer().shorts(new int[1000]).write(folder, "a.eeg");
        write(
                folder,
                "a.vmrk",
                "[Marker Infos]\nMk1=New Segment,,1,1,0,20190317101500250000\nMk2=New Segment,,251,1,0,20190317120000000000\nMk3=New Segment,,751,1,0,00000000000000000000\n");
        Path header = write(
                folder,
                "a.vhdr",
                "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=a.eeg\nMarkerFile=a.vmrk\nNumberOfChannels=1\nSamplingInterval=4000\nDataFormat=BINARY\n[Binary Infos]\nBinaryFormat=INT_16\n");
        TimeOfDay clock = read(header).orElseThrow();
        assertThat(DoubleStream.of(0.5, 1, 2.5, 3.5).mapToObj(timeS -> clock.text(timeS, 2)))
                .containsExactly("10:15:00.75", "12:00:00.00", "12:00:01.50", "–");
        assertThat(clock.timesOf(0, 1, new Span(0, 4))).containsExactly(new double[] {0.75, 1, 2}, within(1e-9));
    }

    /** The stamp 1552824000500000 is half a second after 12:00 UTC. */
    @ParameterizedTest
    @CsvSource({
        "-TimeCreated 2019/03/17 11:59:30|-TimeClosed 2019/03/17 12:10:00, 1552824000500000, 12:00:00.5, ''",
        "-TimeCreated 2019/03/17 06:59:30|-TimeClosed 2019/03/17 07:10:00, 1552824000500000, 12:00:00.5, UTC",
        "## Time Opened (m/d/y): 3/17/2019  (h:m:s.ms) 9:5:7.300|, 5000000, 09:05:07.3, approximate"
    })
    void neuralynxGivesItsFirstStampOrElseTheOpeningOfTheFile(
            String lines, long stampUs, String start, String qualifier) {
        TimeOfDay clock = read(new Packer()
                        .text(
                                "######## Neuralynx Data File Header\r\n-SamplingFrequency 1000\r\n"
                                        + lines.replace("|", "\r\n"),
                                16384)
                        .longs(stampUs)
                        .ints(0, 1000, 512)
                        .shorts(new int[512])
                        .write(folder, "a.ncs"))
                .orElseThrow();
        assertThat(List.of(clock.text(0, 1), clock.qualifier())).containsExactly(start, qualifier);
    }

    private Path nsx(int secondStamp) {
        return new Packer()
                .text("NEURALCD", 8)
                .bytes((byte) 2, (byte) 3)
                .ints(314 + 66)
                .text("", 16 + 256)
                .ints(30, 30_000)
                .shorts(2019, 3, 0, 17, 8, 30, 15, 500)
                .ints(1)
                .text("CC", 2)
                .shorts(1)
                .text("a", 16)
                .shorts(0, -100, 100, 0, 50)
                .text("mV", 16)
                .text("", 20)
                .bytes((byte) 1)
                .ints(60_000, 2)
                .shorts(1, 2)
                .bytes((byte) 1)
                .ints(secondStamp, 2)
                .shorts(3, 4)
                .write(folder, "a.ns2");
    }

    @Test
    void blackrockCountsFromItsOriginUnlessItsClockWasSetBack() {
        TimeOfDay clock = read(nsx(90_000)).orElseThrow();
        assertThat(List.of(clock.text(1, 1), clock.qualifier())).containsExactly("08:30:18.5", "UTC");
        assertThat(read(nsx(0))).isEmpty();
    }

    @Test
    void openEphysGivesItsSoftwareTime() throws IOException {
        new Packer().shorts(1, 2, 3).write(Files.createDirectories(folder.resolve("continuous/a")), "continuous.dat");
        Path structure = write(folder, "structure.oebin", """
            {"continuous": [{"folder_name": "a/", "sample_rate": 1000, "num_channels": 1, "channels": [{"channel_name": "CH1", "bit_volts": 1}]}]}
            """);
        assertThat(read(structure)).isEmpty();
        write(
                folder,
                "sync_messages.txt",
                "Software Time (milliseconds since midnight Jan 1st 1970 UTC): 1552824000125\n");
        assertThat(read(structure).orElseThrow().text(0, 3)).isEqualTo("12:00:00.125");
    }

    /** From the files' own fields: 12.01.01 and +0.77126, the stamp 20131113161403794232, and 1698932395972475 µs. */
    @ParameterizedTest
    @CsvSource({
        "recordings/seizure-onset.edf, 3, 12:01:01.771",
        "formats/brainvision/mne_test/test.vhdr, 3, 16:14:03.794",
        "formats/neuralynx/LAHC1.ncs, 3, 13:39:55.972"
    })
    void publicFilesGiveTheirStart(String file, int decimals, String start) {
        assertThat(read(Shared.file(file)).orElseThrow().text(0, decimals)).isEqualTo(start);
    }
}
