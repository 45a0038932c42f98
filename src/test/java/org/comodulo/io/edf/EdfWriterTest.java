package org.comodulo.io.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.wave;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdfWriterTest {
    @TempDir
    Path folder;

    private Path write(List<Annotation> annotations, Channel... channels) {
        Path file = folder.resolve("out.edf");
        EdfWriter.write(file, List.of(channels), annotations);
        return file;
    }

    /** The error is half of one of 65,535 steps, in a range that rounding widens by a fifth at most. */
    @ParameterizedTest
    @CsvSource({"1000, 5000, 1", "1024, 4001, 1", "1250, 7919, 1e-7", "487.5, 975, 1e9", "1.25, 7, 1", "256, 1, 1"})
    void ratesLengthsAndValuesComeBack(double rateHz, int count, double scale) {
        double[] signal = Arrays.stream(wave(count)).map(value -> value * scale).toArray();
        try (Recording recording =
                Recordings.open(write(List.of(), Channel.continuous("LFP", rateHz, "µV", Samples.of(signal))))) {
            Channel channel = recording.channel("LFP");
            assertThat(channel.rateHz()).isEqualTo(rateHz);
            assertThat(channel.unit()).isEqualTo("uV");
            assertThat(values(channel)).containsExactly(signal, within(1.2 * 202 * scale / 65535 / 2));
            assertThat(recording.annotations()).isEmpty();
            assertThat(recording.warnings()).isEmpty();
        }
    }

    @Test
    void anIrregularRateIsKeptToEightDigits() {
        try (Recording recording = Recordings.open(write(List.of(), Channel.of("A", 500.00810603785914, wave(9000))))) {
            assertThat(recording.channel("A").rateHz()).isCloseTo(500.00810603785914, within(500e-8));
            assertThat(recording.channel("A").samples().count()).isEqualTo(9000);
        }
    }

    @Test
    void mixedRatesAFlatChannelAndAnnotationsComeBack() {
        List<Annotation> notes =
                List.of(new Annotation(0.25, 0, "=1+1"), new Annotation(1, 0.5, "仰卧"), new Annotation(1.5, 0, "c"));
        try (Recording recording =
                Recordings.open(write(notes, Channel.of("A", 200, wave(400)), Channel.of("B", 12.5, new double[25])))) {
            assertThat(recording.channels()).extracting(Channel::rateHz).containsExactly(200.0, 12.5);
            assertThat(values(recording.channel("B"))).isEqualTo(new double[25]);
            assertThat(recording.annotations()).isEqualTo(notes);
        }
    }

    @Test
    void theHeaderHoldsPlaceholdersAlone() throws IOException {
        String text = Files.readString(write(List.of(), Channel.of("A", 100, wave(300))), ISO_8859_1);
        assertThat(text.substring(0, 256).replaceAll(" +", " "))
                .isEqualTo("0 X X X X Startdate X X X X 01.01.8500.00.00768 EDF+C 3 1 2 ");
    }

    @Test
    void whatEdfCannotHoldIsRefused() {
        Channel gapped = new Channel(
                "A", 10, null, Samples.of(wave(20)), List.of(new Segment(0, 0, 10), new Segment(5, 10, 10)), null);
        assertWriteRefused("gap at 1-5 s", gapped);
        assertWriteRefused("sample 2 is NaN", Channel.of("A", 10, new double[] {1, Double.NaN}));
        assertWriteRefused("separate files", Channel.of("A", 10, wave(10)), Channel.of("B", 10, wave(20)));
        assertWriteRefused("0 channels");
        assertThat(folder).isEmptyDirectory();
    }

    private void assertWriteRefused(String words, Channel... channels) {
        assertThatThrownBy(() -> write(List.of(), channels))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
