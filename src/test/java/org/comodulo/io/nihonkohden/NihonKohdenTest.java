package org.comodulo.io.nihonkohden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.notes;
import static org.comodulo.io.Fixtures.segments;
import static org.comodulo.io.Fixtures.stream;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.write;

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

class NihonKohdenTest {
    @TempDir
    Path folder;

    private static final String SIGNATURE = "EEG-1100C V01.00";

    /** Blocks of 0.2 s at 10 Hz, on either side of a midnight. */
    private Path file(int secondCode) {
        Packer out = new Packer()
                .text(SIGNATURE)
                .at(0x91)
                .octets(1)
                .ints(200)
                .at(217)
                .octets(2)
                .ints(300)
                .at(238)
                .ints(400);
        block(out, 300, 0x03, 0x23, 0x59, 0x55, 0);
        block(out, 400, 0x04, 0, 0, 0x05, secondCode);
        write(folder, "A.21E", "[ELECTRODE]\r\n0000=Fp2\r\n0001=Fp1\r\n0042=DC01\r\n[SD_DEF]\r\n0000=other\r\n");
        new Packer()
                .text(SIGNATURE)
                .at(0x91)
                .octets(1)
                .ints(700)
                .at(0x92 + 22 * 20)
                .ints(800)
                .at(718)
                .octets(1, 45)
                .text("Seizure onset in the")
                .text("000000", 25)
                .at(818)
                .octets(1, 45)
                .text(" left", 24)
                .text("300000", 21)
                .write(folder, "A.LOG");
        return out.write(folder, "A.EEG");
    }

    private static void block(Packer out, int at, int day, int hour, int minute, int second, int code) {
        out.at(at)
                .octets(1)
                .at(at + 0x14)
                .octets(0x19, 0x04, day, hour, minute, second)
                .shorts(0xc000 | 10)
                .ints(2)
                .at(at + 0x26)
                .octets(2, code);
        out.at(at + 0x31).octets(42).at(at + 0x3b).shorts(32_768, 0, 0, 49_152, 32_768, 0);
    }

    @Test
    void blocksKeepTheirPauseAndTheLogFollowsThem() {
        try (Recording recording = Recordings.open(file(0))) {
            assertThat(names(recording)).containsExactly("Fp2", "DC01");
            assertThat(values(recording.channel("Fp2"))).containsExactly(0, 1600, 0, 1600);
            assertThat(values(recording.channel("DC01"))[0]).isCloseTo(-12_002.9, within(1e-9));
            assertThat(segments(recording.channel("Fp2"))).containsExactly("0:2", "10000:2");
            assertThat(notes(recording)).containsExactly("10100+0 Seizure onset in the left");
        }
    }

    @Test
    void blocksWithOtherElectrodesAreChosenAsParts() {
        try (Recording recording = stream(file(1), "part 2")) {
            assertThat(names(recording)).containsExactly("Fp1", "DC01");
            assertThat(notes(recording)).containsExactly("100+0 Seizure onset in the left");
        }
    }

    @Test
    void withoutItsNamesNoElectrodeIsGuessed() throws IOException {
        Path file = file(0);
        Files.delete(folder.resolve("A.21E"));
        try (Recording recording = Recordings.open(file)) {
            assertThat(names(recording)).containsExactly("input 1", "input 43");
            assertThat(recording.warnings())
                    .singleElement()
                    .satisfies(warning -> assertThat(warning.message()).contains("A.21E"));
        }
    }

    @Test
    void anEeg1200HasItsChannelsBehindItsExtension() {
        Packer out = new Packer()
                .text("EEG-1200A V01.00")
                .at(0x91)
                .octets(1)
                .ints(200)
                .at(217)
                .octets(1)
                .ints(300);
        block(out, 300, 0x03, 0, 0, 0, 0);
        out.at(0x3ee)
                .ints(1100)
                .at(1118)
                .ints(1200)
                .at(1220)
                .ints(1300)
                .at(1368)
                .shorts(1, 0, 300)
                .at(1382)
                .shorts(16_384, 0);
        try (Recording recording = Recordings.open(out.write(folder, "B.EEG"))) {
            assertThat(values(recording.channel("input 301"))).containsExactly(-1600);
        }
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(
                file(0), ImportOptions.withDefaults(), folder.resolve("A.LOG"), folder.resolve("A.21E"));
    }
}
