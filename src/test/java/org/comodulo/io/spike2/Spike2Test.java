package org.comodulo.io.spike2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.cut;
import static org.comodulo.io.Fixtures.notes;
import static org.comodulo.io.Fixtures.segments;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;

import java.io.IOException;
import java.nio.file.Path;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Spike2Test {
    @TempDir
    Path folder;

    /** A waveform with a pause, a slower real waveform, and a text mark. A tick is 10 µs. */
    private Path file(int version, boolean bigEndian) {
        int unit = version == 9 ? 512 : 1;
        Packer out = bigEndian ? new Packer().bigEndian() : new Packer();
        out.shorts(version)
                .text("(C) CED 87")
                .at(20)
                .shorts(10, 5)
                .at(30)
                .shorts(3)
                .at(44)
                .doubles(version < 6 ? 0 : 1e-6);
        channel(out, 0, 1024 / unit, 0, version < 6 ? 0 : 100, "LFP", 1)
                .floats(2, 0.5)
                .octets(2)
                .text("mV", 5)
                .shorts(20);
        channel(out, 1, 2048 / unit, 0, version < 6 ? 0 : 1000, "Speed", 9)
                .floats(0, 9)
                .octets(0)
                .text("", 5)
                .shorts(200);
        channel(out, 2, 2560 / unit, 8, 0, "Notes", 8);
        out.at(1024).ints(-1, 1536 / unit, 100, 200).shorts(1, 2, 0, 16_384);
        out.at(1536).ints(1024 / unit, -1, 100_100, 100_100).shorts(1, 1, -16_384);
        out.at(2048).ints(-1, -1, 150, 1150).shorts(2, 2).floats(1.5, 2.5);
        out.at(2560).ints(-1, -1, 600, 600).shorts(3, 1).ints(600, 0).text("drug", 8);
        return out.write(folder, "a.smr");
    }

    private static Packer channel(Packer out, int index, int first, int extra, int interval, String title, int kind) {
        int at = 512 + 140 * index;
        return out.at(at + 6)
                .ints(first)
                .at(at + 16)
                .shorts(extra)
                .at(at + 102)
                .ints(interval)
                .at(at + 108)
                .octets(title.length())
                .text(title)
                .at(at + 122)
                .octets(kind, 0);
    }

    @ParameterizedTest
    @CsvSource({"3, false", "3, true", "6, false", "9, false"})
    void everyVersionGivesTheSameRecording(int version, boolean bigEndian) {
        try (Recording recording = Recordings.open(file(version, bigEndian))) {
            assertThat(recording.channels()).extracting(Channel::rateHz).containsExactly(1000.0, 100.0);
            assertThat(values(recording.channel("LFP"))).containsExactly(new double[] {0.5, 5.5, -4.5}, within(1e-12));
            assertThat(recording.channel("LFP").unit()).isEqualTo("mV");
            assertThat(segments(recording.channel("LFP"))).containsExactly("0:2", "1000:1");
            assertThat(values(recording.channel("Speed"))).containsExactly(1.5, 2.5);
            assertThat(notes(recording)).containsExactly("5+0 drug");
        }
    }

    @Test
    void aCutFileGivesItsWholeSamples() throws IOException {
        try (Recording recording = Recordings.open(cut(file(6, false), 521))) {
            assertThat(values(recording.channel("Speed"))).containsExactly(1.5);
            assertThat(warningCodes(recording)).containsExactly("length-from-size");
        }
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(file(6, false), ImportOptions.withDefaults());
    }
}
