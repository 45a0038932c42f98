package org.comodulo.io.tdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.cut;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.notes;
import static org.comodulo.io.Fixtures.segments;
import static org.comodulo.io.Fixtures.stream;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TdtTest {
    @TempDir
    Path folder;

    private static final double START_S = 1.6e9;

    private static Packer entry(Packer list, int words, int type, String name, double afterS) {
        return list.ints(words, type).text(name, 4).shorts(1, 0).doubles(START_S + afterS);
    }

    /** A stream of floats with a pause, one of 16-bit counts, and an epoc that ends. */
    private Path block() {
        Packer list = new Packer().at(40);
        entry(list, 10, 0x8801, "\001", 0).at(80);
        entry(list, 12, 0x8101, "LFP1", 0.5).longs(0).ints(0).floats(100);
        entry(list, 11, 0x8101, "Wav1", 0.5).longs(16).ints(2).floats(1000);
        entry(list, 10, 0x101, "Tone", 0.51).doubles(4000).ints(4).floats(0);
        list.ints(10, 0x102)
                .text("Ton\\")
                .text("Tone")
                .doubles(START_S + 0.76, 0)
                .longs(0);
        entry(list, 12, 0x8101, "LFP1", 1.5).longs(8).ints(0).floats(100);
        entry(list, 10, 0x8801, "\002", 2).longs(0, 0);
        new Packer().floats(1, 2, 3, 4).shorts(-5, 6).write(folder, "b.tev");
        return list.write(folder, "b.tsq");
    }

    @Test
    void streamsHaveTheirOwnRatesAndTypesAndEpocsAreAnnotations() {
        try (Recording first = Recordings.open(block());
                Recording other = stream(folder, "Wav1")) {
            assertThat(values(first.channel("LFP1 1"))).containsExactly(1, 2, 3, 4);
            assertThat(segments(first.channel("#1"))).containsExactly("0:2", "1000:2");
            assertThat(notes(first)).containsExactly("10+250 Tone 4000");
            assertThat(values(other.channel("Wav1 1"))).containsExactly(-5, 6);
            assertThat(other.channel("#1").rateHz()).isEqualTo(1000);
        }
    }

    @Test
    void aCutFileGivesItsWholePieces() throws IOException {
        Path list = block();
        cut(folder.resolve("b.tev"), 5);
        try (Recording recording = Recordings.open(list)) {
            assertThat(values(recording.channel("#1"))).containsExactly(1, 2);
            assertThat(warningCodes(recording)).contains("length-from-size");
        }
    }

    private Path separate(String name, int... samples) {
        return new Packer()
                .longs(0)
                .text("SEV")
                .octets(3)
                .text("RSn1")
                .shorts(1, 1, 2, 0)
                .octets(2, 4)
                .shorts(2)
                .at(40)
                .shorts(samples)
                .write(folder, name);
    }

    @Test
    void separateFilesAreJoinedByTheHourAndOpenWithoutTheirList() {
        separate("b_RSn1_Ch2.sev", 7);
        separate("b_RSn1_Ch1-1h.sev", 3);
        try (Recording recording = Recordings.open(separate("b_RSn1_Ch1.sev", 1, 2))) {
            assertThat(names(recording)).containsExactly("RSn1 1", "RSn1 2");
            assertThat(values(recording.channel("#1"))).containsExactly(1, 2, 3);
            assertThat(recording.channel("#1").rateHz()).isEqualTo(24414.0625 / 4);
            assertThat(warningCodes(recording)).containsExactly("missing-companion");
        }
    }

    @Test
    void aMissingCompanionIsNamed() throws IOException {
        Path list = block();
        Files.delete(folder.resolve("b.tev"));
        assertRefused(list, "b.tev");
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(
                block(), ImportOptions.withDefaults(), folder.resolve("b.tev"), separate("b_ASn1_Ch1.sev", 1, 2));
    }

    @Test
    void aDamagedSharedFileIsReadOrRefused() {
        Damage.assertReadOrRefused(block(), ImportOptions.withDefaults(), folder.resolve("b.tev"));
    }
}
