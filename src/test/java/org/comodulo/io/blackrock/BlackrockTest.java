package org.comodulo.io.blackrock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.series;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlackrockTest {
    @TempDir
    Path folder;

    /** Two channels at 1000 Hz, whose counts from -100 to 100 stand for 0 to 50 mV. */
    private static Packer header(int major, int clockHz) {
        Packer file = new Packer()
                .text(major == 3 ? "BRSMPGRP" : "NEURALCD", 8)
                .bytes((byte) major, (byte) (major == 3 ? 0 : 2))
                .ints(314 + 2 * 66)
                .text("1 kS/s", 16 + 256)
                .ints(30, clockHz)
                .text("", 16)
                .ints(2);
        for (String label : List.of("left", "")) {
            file.text("CC", 2)
                    .shorts(17)
                    .text(label, 16)
                    .shorts(0, -100, 100, 0, 50)
                    .text("mV", 16)
                    .text("", 20);
        }
        return file;
    }

    private static Packer paused() {
        return header(2, 30_000)
                .bytes((byte) 1)
                .ints(600, 2)
                .shorts(-100, 4, 100, 8)
                .bytes((byte) 1)
                .ints(900, 1)
                .shorts(0, 12);
    }

    private static Packer precise() {
        Packer file = header(3, 1_000_000_000);
        for (int i = 0; i < 3000; i++) {
            // The clock runs 500 parts in a million fast, and 5 samples are lost.
            file.bytes((byte) 1)
                    .longs(1_700_000_000_000_000_000L + 1_000_500L * (i < 2000 ? i : i + 5))
                    .ints(1)
                    .shorts(0, 4 * i);
        }
        return file;
    }

    private static Packer old(byte... packetHead) {
        return new Packer()
                .text("NEURALSG", 8)
                .text("", 16)
                .ints(15, 2, 129, 130)
                .bytes(packetHead)
                .shorts(1, 2, 3, 4);
    }

    @Test
    void aPauseIsAGap() {
        try (Recording recording = Recordings.open(paused().write(folder, "a.ns2"))) {
            assertThat(values(recording.channel("left"))).containsExactly(0, 50, 25);
            assertThat(values(recording.channel("17"))).containsExactly(26, 27, 28);
            assertThat(recording.gaps()).containsExactly(new Span(0.002, 0.01));
        }
    }

    @Test
    void aPacketForEverySampleIsOneRunUntilSamplesAreLost() {
        try (Recording recording = Recordings.open(precise().write(folder, "a.ns2"))) {
            assertThat(values(recording.channel("17"))).containsExactly(series(3000, i -> 25 + i));
            assertThat(recording.gaps()).hasSize(1);
            assertThat(recording.gaps().get(0).fromS()).isEqualTo(2);
            assertThat(recording.gaps().get(0).durationS()).isCloseTo(0.005, within(1e-5));
        }
    }

    @Test
    void theOldestVersionGivesCounts() {
        for (Packer file : List.of(old(), old(new byte[] {1, 0, 0, 0, 0, 2, 0, 0, 0}))) {
            try (Recording recording = Recordings.open(file.write(folder, "a.ns3"))) {
                assertThat(values(recording.channel("130"))).containsExactly(2, 4);
                assertThat(recording.channel("130").rateHz()).isEqualTo(2000);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9})
    void theSizeGivesTheLengthOfAnUnfinishedPacket(int claimed) {
        Path file = header(2, 30_000)
                .bytes((byte) 1)
                .ints(0, claimed)
                .shorts(1, 4, 0, 8, 0, 12, 0)
                .write(folder, "a.ns2");
        try (Recording recording = Recordings.open(file)) {
            assertThat(values(recording.channel("17"))).containsExactly(26, 27, 28);
            assertThat(warningCodes(recording)).containsExactly("length-from-size");
        }
    }

    @Test
    void damageIsReadOrRefused() {
        assertRefused(
                header(2, 30_000).bytes((byte) 1).ints(0, -1).shorts(1, 2).write(folder, "a.ns2"), "claims 4294967295");
        byte[] fewSingles = Arrays.copyOf(precise().toBytes(), 446 + 17 * 20);
        for (byte[] bytes : List.of(paused().toBytes(), fewSingles, old().toBytes())) {
            Damage.assertReadOrRefused(write(folder, "a.ns2", bytes), ImportOptions.withDefaults());
        }
    }
}
