package org.comodulo.io.numpy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.wave;

import java.nio.file.Path;
import java.util.HexFormat;
import org.comodulo.io.Fixtures;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumpyReaderTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) {
        return Fixtures.write(folder, "lfp.npy", bytes);
    }

    /** The bytes are two's complement and IEEE 754, worked out from their definitions. */
    @ParameterizedTest
    @CsvSource({
        "|b1, 0100, 1, 0",
        "|i1, ff7f, -1, 127",
        "|u1, ff7f, 255, 127",
        "<i2, feff0001, -2, 256",
        ">i2, fffe0100, -2, 256",
        "<u2, feff0001, 65534, 256",
        ">i4, fffffffe00000100, -2, 256",
        "<u4, ffffffff00010000, 4294967295, 256",
        "<i8, feffffffffffffff0000000001000000, -2, 4294967296",
        ">u8, 80000000000000000000000000000001, 9223372036854775808, 1",
        "<f2, 00c10100, -2.5, 5.9604644775390625e-8",
        ">f2, 7bfffc00, 65504, -Infinity",
        ">f4, c02000003f800000, -2.5, 1",
        "<f8, 00000000000004c0000000000000f03f, -2.5, 1"
    })
    void everyRealTypeIsReadInEveryVersion(String descr, String hex, double first, double second) {
        for (int version = 1; version <= 3; version++) {
            Path file = file(NpyBuilder.npy(
                    version, "'" + descr + "'", false, "2,", HexFormat.of().parseHex(hex)));
            try (Recording recording = Recordings.open(file, Fixtures.AT_100_HZ)) {
                assertThat(values(recording.channel("lfp"))).containsExactly(first, second);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "false; 5000, 3; column 2; 1; 3",
                "true; 5000, 3; column 2; 5000; 1",
                "false; 3L, 5000L; row 2; 5000; 1",
                "true; 3, 5000; row 2; 1; 3"
            })
    void timeRunsAlongTheLongerAxisInEitherOrder(boolean fortran, String shape, String name, int start, int step) {
        Path file = file(NpyBuilder.npy(fortran, shape, Fixtures.series(15_000, i -> i)));
        try (Recording recording = Recordings.open(file, Fixtures.AT_100_HZ)) {
            assertThat(recording.channels()).hasSize(3);
            assertThat(values(recording.channel(name))).isEqualTo(Fixtures.series(5000, i -> start + step * i));
        }
    }

    @Test
    void aRateIsNeverGuessed() {
        assertAsks(file(NpyBuilder.npy(false, "9,", wave(9))), MissingChoiceException.Choice.RATE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'|O'; 2,; pickled",
                "'<c16'; 2,; complex",
                "[('a', '<f8')]; 2,; structured",
                "'<f8'; \"\"; a single number",
                "'<f8'; 0,; empty",
                "'<f8'; 99999999999,; claims 99999999999",
                "'<f8'; 4294967296, 4294967296; claims",
                "'|u1'; 2, 2, 2, 2; 4 dimensions",
                "'<f8'; -1,; shape"
            })
    void whatIsNoSignalIsRefused(String descr, String shape, String words) {
        assertRefused(file(NpyBuilder.npy(1, descr, false, shape, new byte[32])), words);
    }

    @Test
    void aPickleBesideTheSignalIsLeftAlone() {
        byte[] npz = new NpyBuilder()
                .vector("x", 1, 2)
                .raw("meta", NpyBuilder.npy(1, "'|O'", false, "", new byte[9]))
                .npz();
        try (Recording recording = Recordings.open(Fixtures.write(folder, "a.npz", npz), Fixtures.AT_100_HZ)) {
            assertThat(names(recording)).containsExactly("x");
        }
    }

    @Test
    void aZipBombIsRefused() {
        byte[] npz = new NpyBuilder()
                .raw("x", NpyBuilder.npy(1, "'<f8'", false, "5000000,", new byte[40_000_000]))
                .npz();
        assertRefused(Fixtures.write(folder, "a.npz", npz), "unpack to 40 MB");
    }
}
