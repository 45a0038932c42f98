package org.comodulo.io.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.wave;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.Fixtures;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatReaderTest {
    private static final MatBuilder MAT = new MatBuilder(ByteOrder.LITTLE_ENDIAN);

    @TempDir
    Path folder;

    private Path file(byte[]... variables) {
        return Fixtures.write(folder, "a.mat", MAT.file(variables));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void matricesAreColumnMajorInEitherByteOrder(boolean bigEndian, boolean compress) {
        MatBuilder mat = new MatBuilder(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        byte[] data = mat.doubles("data", 2, 3, 1, 2, 3, 4, 5, 6);
        byte[] rateInOneByte = mat.array("Fs", 6, 1, 1, mat.element(2, new byte[] {(byte) 250}));
        byte[] bytes = mat.file(compress ? mat.compressed(data) : data, rateInOneByte);
        try (Recording recording = Recordings.open(Fixtures.write(folder, "a.mat", bytes))) {
            assertThat(values(recording.channel("row 2"))).containsExactly(2, 4, 6);
            assertThat(recording.channel("row 2").rateHz()).isEqualTo(250);
        }
    }

    @Test
    void aStructureGivesItsOwnRateAndLabels() {
        byte[] struct = MAT.struct(
                "rec",
                List.of("labels", "data", "srate"),
                MAT.strings("", "C3", "C4 ref"),
                MAT.doubles("", 3, 2, 1, 2, 3, 4, 5, 6),
                MAT.doubles("", 1, 1, 512));
        try (Recording recording = Recordings.open(file(MAT.doubles("fs", 1, 1, 30000), MAT.compressed(struct)))) {
            assertThat(values(recording.channel("C4 ref"))).containsExactly(4, 5, 6);
            assertThat(recording.channel("C3").rateHz()).isEqualTo(512);
        }
    }

    @Test
    void whatIsNoSignalIsRefused() {
        byte[] two = MAT.element(9, new byte[16]);
        assertRefused(file(MAT.array("z", 0x806, 1, 2, two, two)), "z holds complex numbers");
        assertRefused(file(MAT.array("x", 6, 100_000, 100_000, two)), "claims 10000000000 numbers");
        assertRefused(file(), "no signal");
    }

    @Test
    void aCompressedBombIsRefused() {
        assertRefused(
                file(MAT.compressed(MAT.array("x", 6, 1, 5_000_000, MAT.element(9, new byte[40_000_000])))),
                "unpack to 40 MB");
    }

    @Test
    void aFailedChecksumIsRefused() {
        byte[] variable = MAT.compressed(MAT.doubles("x", 1, 5000, wave(5000)));
        variable[variable.length - 1]++;
        assertRefused(file(variable), "damaged");
    }
}
