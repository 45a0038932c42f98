package org.comodulo.io.axon;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.junit.jupiter.params.provider.ValueSource;

class AxonTest {
    @TempDir
    Path folder;

    /** Two sweeps of three samples at 1 kHz that start 1 s apart, with a tag between them and one in the second. */
    private static Packer body(Packer out) {
        out.at(2048).shorts(0, 16_384, -16_384, 1, 2, 3);
        out.at(2560).ints(0, 3, 1000, 3);
        return out.at(3072).ints(500).text("wash", 60).ints(1001).text("", 60);
    }

    private Path first(int mode) {
        Packer out = new Packer()
                .text("ABF ")
                .floats(1.5)
                .shorts(mode)
                .ints(6)
                .at(40)
                .ints(4, 6, 2)
                .at(92)
                .ints(5, 2);
        out.at(120)
                .shorts(1)
                .floats(1000, 0, 1000)
                .at(138)
                .ints(3)
                .at(244)
                .floats(10)
                .at(252)
                .ints(32_768)
                .at(262)
                .shorts(1, 1, 0)
                .floats(5);
        out.at(410).shorts(1).at(452).text("Vm").at(610).text("mV");
        return body(out.at(734)
                        .floats(1)
                        .at(926)
                        .floats(0.5)
                        .at(990)
                        .floats(7)
                        .at(1054)
                        .floats(1))
                .write(folder, "a.abf");
    }

    private Path second(int mode) {
        Packer out = new Packer()
                .text("ABF2")
                .at(76)
                .ints(1, 512)
                .longs(1)
                .ints(2, 128)
                .longs(1);
        out.at(220)
                .ints(3, 50)
                .longs(2)
                .ints(4, 2)
                .longs(6)
                .ints(6, 64)
                .longs(2)
                .at(316)
                .ints(5, 8)
                .longs(2);
        out.at(512)
                .shorts(mode)
                .floats(1000)
                .at(526)
                .floats(1000, 0)
                .ints(3)
                .at(622)
                .floats(10, 0)
                .ints(32_768);
        out.at(1024)
                .shorts(0, 1, 0)
                .floats(5)
                .at(1052)
                .floats(1)
                .at(1064)
                .floats(0.5, 7, 1)
                .at(1098)
                .ints(1, 2);
        return body(out.at(1536).text("SSCH", 44).text("Vm", 3).text("mV", 3)).write(folder, "a.abf");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void sweepsAreTrialsAndTagsKeepTheirPlaces(int version) {
        try (Recording recording = Recordings.open(version == 1 ? first(5) : second(5))) {
            Channel channel = recording.channel("Vm");
            assertThat(values(channel)).startsWith(7, 9, 5);
            assertThat(channel.unit()).isEqualTo("mV");
            assertThat(segments(channel)).containsExactly("0:3", "3:3");
            assertThat(channel.epoching().startsS()).containsExactly(0.0, 0.0);
            assertThat(notes(recording)).containsExactly("3+0 wash", "4+0 Tag");
        }
    }

    @Test
    void aPauseInAGapFreeFileIsAGap() {
        try (Recording recording = Recordings.open(second(3))) {
            assertThat(segments(recording.channel("Vm"))).containsExactly("0:3", "1000:3");
            assertThat(notes(recording)).contains("1001+0 Tag");
        }
    }

    @Test
    void aCutFileKeepsItsSweeps() throws IOException {
        try (Recording recording = Recordings.open(cut(second(5), 3200 - 2058))) {
            assertThat(segments(recording.channel("Vm"))).containsExactly("0:3", "3:2");
            assertThat(warningCodes(recording)).contains("length-from-size");
        }
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(first(5), ImportOptions.withDefaults());
    }

    @Test
    void aDamagedCopyOfVersion2IsReadOrRefused() {
        Damage.assertReadOrRefused(second(5), ImportOptions.withDefaults());
    }
}
