package org.comodulo.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.AT_100_HZ;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.io.Annotations;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Warning;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as pandas, spreadsheets and other countries' computers save them. */
class SavedTablesTest {
    @TempDir
    Path folder;

    private Path table(String header, int rows, IntFunction<String> row) {
        return write(
                folder,
                "a.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    @ParameterizedTest
    @CsvSource({"Time, 45300.5, 86400", "t, 738000, 86400", "Time [min], 0, 60", "time (h), 1, 3600", "time_ns, 0, 1e-9"
    })
    void timesInOtherUnitsGiveTheRate(String heading, double first, double unitS) {
        try (Recording recording =
                Recordings.open(table(heading + ",C3", 2000, i -> (first + i / 250.0 / unitS) + "," + Math.sin(i)))) {
            assertThat(recording.channel("C3").rateHz()).isEqualTo(250);
        }
    }

    @Test
    void millisecondsThatAreCalledSecondsAreAskedAbout() {
        assertAsks(table("time_s,C3", 50, i -> 4 * i + "," + Math.sin(i)), MissingChoiceException.Choice.RATE);
    }

    @Test
    void aSecondRateAboveTheTableIsAskedAbout() {
        assertAsks(
                table("# Fs: 30000\n# Fs_lfp: 1000\nC3", 50, i -> "" + Math.sin(i)),
                MissingChoiceException.Choice.RATE,
                "30000",
                "1000");
    }

    @Test
    void pandasDurationsAreTimes() {
        try (Recording recording = Recordings.open(table(
                "time,A1",
                200,
                i -> (i < 8
                                ? "-1 days +23:59:" + (60 + (i - 8) / 16.0)
                                : String.format(Locale.ROOT, "0 days 00:00:%07.4f", (i - 8) / 16.0))
                        + "," + Math.sin(i)))) {
            assertThat(recording.channel("A1").rateHz()).isEqualTo(16);
            assertThat(recording.channel("A1").segments()).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"'0,1', 20, true", "'1,2', 20, true", "'17,23', 21, true", "'0,0', 21, false"})
    void aFirstRowOfWholeNumbersIsNeverTakenSilently(String first, int samples, boolean warned) {
        try (Recording recording =
                Recordings.open(table(first, 20, i -> Math.sin(i + 1) + "," + Math.cos(i + 1)), AT_100_HZ)) {
            assertThat(recording.channel("#2").samples().count()).isEqualTo(samples);
            assertThat(warningCodes(recording).contains("numbered-header")).isEqualTo(warned);
        }
    }

    @Test
    void aCosineAfterItsTimeKeepsItsFirstRow() {
        try (Recording recording = Recordings.open(table("0,1", 20, i -> (i + 1) / 100.0 + "," + Math.cos(i + 1)))) {
            assertThat(values(recording.channel("#1"))).hasSize(21).startsWith(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"epoch", "Trial", "sweep_no"})
    void stackedTrialsKeepTheirZeroAndTheirConditions(String numbering) {
        try (Recording recording = Recordings.open(table(
                ",time,condition," + numbering + ",A1,A2",
                96,
                i -> i + "," + (i % 32 - 16) / 64.0 + "," + (i < 64 ? "a" : "b") + "," + i / 32 + "," + Math.sin(i)
                        + "," + Math.cos(i)))) {
            assertThat(names(recording)).containsExactly("A1", "A2");
            assertThat(recording.channel("A1").epoching().startsS()).containsExactly(-0.25, -0.25, -0.25);
            assertThat(recording.annotations())
                    .containsExactly(
                            new Annotation(0, 0.5, "a"), new Annotation(0.5, 0.5, "a"), new Annotation(1, 0.5, "b"));
            assertThat(recording.warnings()).isEmpty();
        }
    }

    @Test
    void channelsStackedInOneColumnAreRefused() {
        assertRefused(
                table("time,channel,value", 60, i -> (i - i % 2) / 200.0 + ",C" + i % 2 + "," + Math.sin(i)), "Pivot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,250", "1.250"})
    void thousandsAmongWholeNumbersAreNotTakenForDecimals(String thousand) {
        assertRefused(table("A;B", 20, i -> (i % 2 == 0 ? "870" : thousand) + ";5"), thousand, "thousands");
    }

    @Test
    void aLegacyEncodingIsNamedAndCanBeChosen() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = write(folder, "a.csv", "Время (мс);Гиппокамп\n0;1\n4;7\n8;2\n".getBytes(cyrillic));
        write(folder, "a_events.tsv", "onset\tduration\ttrial_type\n0\t0\tсон\n".getBytes(cyrillic));
        JsonNode chosen =
                CommandRun.on("info", file, "--encoding windows-1251 --json").json();

        assertThat(CommandRun.on("info", file, "--rate 250").err()).contains("--encoding");
        assertThat(chosen.at("/channels/0/name").asText()).isEqualTo("Гиппокамп");
        assertThat(chosen.at("/channels/0/rateHz").asDouble()).isEqualTo(250);
        assertThat(chosen.at("/annotations/0/text").asText()).isEqualTo("сон");
        assertThat(chosen.get("warnings")).isEmpty();
        assertThat(CommandRun.on("info", file, "--encoding klingon").exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Onset \tDURATION\tTrial Type\n1005.5\t2\tarrêt\n",
                "Events of rat 3\n\nonset;duration;trial_type\n1.005,5;2,0;arrêt\n;;\n",
                "trial_type,duration (ms),Onset [ms]\n\"arre\u0302t\",2000,\"1,005,500.0\"\n",
                "onset\tduration\ttrial_type\ns\ts\t-\n1005.5\t2\tarrêt\u00a0\r"
            })
    void everySpellingOfEventsGivesTheSameEvent(String text) {
        Annotations read = Annotations.read(write(folder, "events.tsv", text), null, null);
        assertThat(read.found()).containsExactly(new Annotation(1005.5, 2, "arrêt"));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aRowOrAColumnOfEventsThatIsLeftOutIsNamed() {
        Annotations read = Annotations.read(
                write(folder, "events.csv", "onset,duration,trial_type,hand\n1,0,go,left\nn/a,0,lost,left\n"),
                null,
                null);
        assertThat(read.warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        row -> assertThat(row).contains("line 3"),
                        column -> assertThat(column).contains("hand"));
    }
}
