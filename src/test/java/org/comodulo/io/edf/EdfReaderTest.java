package org.comodulo.io.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.comodulo.io.Fixtures;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdfReaderTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) {
        return Fixtures.write(folder, "a.edf", bytes);
    }

    private Recording open(EdfBuilder builder) {
        return Recordings.open(file(builder.bytes()));
    }

    private static EdfBuilder oneSignal() {
        return new EdfBuilder().signal("A", 10);
    }

    @Test
    void eachChannelHasItsOwnExactRate() {
        try (Recording recording =
                open(new EdfBuilder().recordDurationS("0.07").signal("A", 7).signal("B", 3))) {
            assertThat(recording.channel("A").rateHz()).isEqualTo(100);
            assertThat(recording.channel("B").rateHz()).isEqualTo(300.0 / 7);
            assertThat(values(recording.channel("B"))).isEqualTo(Fixtures.series(9, k -> 995 + k));
            assertThat(recording.channel("A").samples().read(6, 3)).containsExactly(1, 2, 3);
            assertThat(recording.toString()).doesNotContain("Surname", "1951", "MCH");
        }
    }

    @Test
    void bdfHasSigned24BitSamples() {
        try (Recording recording = open(oneSignal().bdf().plus("BDF+C", "+0||$+0.5|go|"))) {
            assertThat(recording.format()).isEqualTo("BDF+C");
            assertThat(values(recording.channel("A"))).isEqualTo(Fixtures.series(10, k -> k - 5));
            assertThat(recording.annotations()).containsExactly(new Annotation(0.5, 0, "go"));
        }
    }

    @Test
    void aLateRecordStartsASegment() {
        try (Recording recording = open(oneSignal().plus("EDF+D", "+0||", "+1||", "+10||"))) {
            assertThat(recording.gaps()).containsExactly(new Span(2, 10));
            assertThat(recording.channel("A").segments())
                    .containsExactly(new Segment(0, 0, 20), new Segment(10, 20, 10));
        }
    }

    @Test
    void aDiscontinuousFileWithoutGapsIsContinuous() {
        try (Recording recording =
                open(oneSignal().recordDurationS("0.1").plus("EDF+D", "+0.1||", "+0.2||", "+0.3||"))) {
            assertThat(recording.channel("A").segments()).containsExactly(new Segment(0, 0, 30));
            assertThat(recording.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"EDF+C, +7||", "EDF+D, +0.5||", "EDF+D, $"})
    void recordTimesThatCannotBeRightAreReported(String format, String second) {
        try (Recording recording = open(oneSignal().plus(format, "+0||", second))) {
            assertThat(recording.durationS()).isEqualTo(2);
            assertThat(warningCodes(recording)).containsExactly("record-times");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"+0.25||$+1.35~0.5|one|two|", "+0.25||+1.35~0.5|one|two|"})
    void onsetsCountFromTheFirstSample(String lists) {
        try (Recording recording = open(oneSignal().plus("EDF+C", lists, "+1.25||"))) {
            assertThat(recording.annotations())
                    .containsExactly(new Annotation(1.1, 0.5, "one"), new Annotation(1.1, 0.5, "two"));
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, 30", "3, 7, 20", "-1, 7, 20"})
    void theSizeGivesTheLengthWhereTheHeaderDoesNot(String claimed, int cutBytes, int samples) {
        byte[] bytes = oneSignal().claiming(claimed).bytes();
        try (Recording recording = Recordings.open(file(Arrays.copyOf(bytes, bytes.length - cutBytes)))) {
            assertThat(values(recording.channel("A"))).isEqualTo(Fixtures.series(samples, k -> k - 5));
            assertThat(warningCodes(recording)).containsExactly("length-from-size");
        }
    }

    @Test
    void falseHeadersAreRefused() {
        assertRefused(file(oneSignal().claiming("99999999").bytes()), "99999999", "holds 3");
        assertRefused(file(oneSignal().recordDurationS("0").bytes()), "last 0 s");
        assertRefused(file(Arrays.copyOf(oneSignal().bytes(), 300)), "300 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
    void textIsUtf8OrLatin1(Charset charset) {
        EdfBuilder builder =
                new EdfBuilder().charset(charset).signal("A", 1, "µV", "0", "1").plus("EDF+C", "+0||$+0|Anfall ü|");
        try (Recording recording = open(builder)) {
            assertThat(recording.channel("A").unit()).isEqualTo("µV");
            assertThat(recording.annotations().get(0).text()).isEqualTo("Anfall ü");
        }
    }

    @Test
    void anEmptyPhysicalRangeSpoilsOnlyItsChannel() {
        try (Recording recording = open(oneSignal().signal("B", 10, "uV", "5", "5"))) {
            assertThat(recording.channel("A").defect()).isNull();
            assertThat(recording.channel("B").defect()).contains("both 5");
            assertThat(values(recording.channel("B"))[0]).isNaN();
            assertThat(warningCodes(recording)).containsExactly("unusable-channel");
        }
    }

    @Test
    void anInvertedRangeKeepsItsSign() {
        try (Recording recording = open(new EdfBuilder().signal("A", 1, "uV", "30000", "-30000"))) {
            assertThat(values(recording.channel("A"))).containsExactly(5, 4, 3);
        }
    }

    @Test
    void decimalCommasAreRead() {
        try (Recording recording = open(new EdfBuilder().recordDurationS("0,5").signal("A", 1, "uV", "-1,5", "1,5"))) {
            assertThat(recording.channel("A").rateHz()).isEqualTo(2);
            assertThat(values(recording.channel("A"))[0]).isCloseTo(-5 * 1.5 / 30000, within(1e-15));
        }
    }

    @Test
    void equalNamesAreToldApart() {
        try (Recording recording =
                open(oneSignal().signal("A", 10).signal("A (2)", 10).signal("", 10))) {
            assertThat(names(recording)).containsExactly("A", "A (3)", "A (2)", "channel 4");
            assertThat(values(recording.channel("A (3)"))[0]).isEqualTo(995);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?", "unknown", "N/A"})
    void anUnknownUnitIsNull(String unit) {
        try (Recording recording = open(new EdfBuilder().signal("A", 1, unit, "0", "1"))) {
            assertThat(recording.channel("A").unit()).isNull();
        }
    }

    @Test
    void aFileOfAnnotationsSaysSo() {
        try (Recording recording =
                open(new EdfBuilder().recordDurationS("0").plus("EDF+C", "+0||$+30~60|Sleep stage 1|"))) {
            assertThat(recording.channels()).isEmpty();
            assertThat(recording.annotations()).containsExactly(new Annotation(30, 60, "Sleep stage 1"));
            assertThat(warningCodes(recording)).containsExactly("annotations-only");
        }
    }

    @Test
    void aGivenRateScalesTheWholeClock() {
        Path file = file(
                oneSignal().signal("B", 5).plus("EDF+D", "+0||", "+5||$+5|go|").bytes());
        try (Recording recording =
                Recordings.open(file, ImportOptions.withDefaults().withRateHz(20))) {
            assertThat(recording.channels()).extracting(Channel::rateHz).containsExactly(20.0, 10.0);
            assertThat(recording.gaps()).containsExactly(new Span(0.5, 2.5));
            assertThat(recording.annotations()).containsExactly(new Annotation(2.5, 0, "go"));
        }
    }

    @Test
    void readsSurviveAnInterruptAndRunInParallel() {
        try (Recording recording =
                open(new EdfBuilder().bdf().records(200).signal("A", 101).signal("B", 97))) {
            Samples samples = recording.channel("B").samples();
            Thread.currentThread().interrupt();
            double[] interrupted = samples.read(0, 1);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(interrupted).containsExactly(995);
            IntStream.range(0, 190)
                    .parallel()
                    .forEach(i -> assertThat(samples.read(100L * i, 300))
                            .isEqualTo(Fixtures.series(300, k -> 995 + 100 * i + k)));
        }
    }

    @Test
    void aFileThatShrinksWhileOpenIsReported() {
        try (Recording recording = open(oneSignal())) {
            Fixtures.write(folder, "a.edf", new byte[0]);
            assertThatThrownBy(() -> values(recording.channel("A"))).isInstanceOf(BadInputException.class);
        }
    }
}
