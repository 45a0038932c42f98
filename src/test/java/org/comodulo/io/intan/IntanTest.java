package org.comodulo.io.intan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.series;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntanTest {
    @TempDir
    Path folder;

    private static Packer text(Packer file, String text) {
        return file.ints(2 * text.length()).bytes(text.getBytes(StandardCharsets.UTF_16LE));
    }

    /** At 1000 Hz: amplifiers, an auxiliary input, a supply, a thermometer, an analog input and line 5. */
    private static Packer header(int major) {
        Packer file =
                new Packer().ints(0xc6912702).shorts(major, 3).floats(1000).text("", 36);
        text(file, "Jane Doe").ints(-1, 0).shorts(1, 13);
        if (major > 1) {
            text(file, "hardware");
        }
        text(text(file.shorts(2), "Port B"), "B").shorts(0, 32, 32);
        text(text(file, "Port A"), "A").shorts(1, 7, 3);
        int[] kinds = {0, 0, 0, 1, 2, 3, 4};
        for (int i = 0; i < kinds.length; i++) {
            text(text(file, "A-" + i), i == 2 ? "CA1" : "")
                    .shorts(i == 6 ? 5 : i, i, kinds[i], i == 1 ? 0 : 1)
                    .text("", 20);
        }
        return file;
    }

    private Path inBlocks(int major) {
        int length = major == 1 ? 60 : 128;
        Packer file = header(major);
        for (int block = 0; block < 2; block++) {
            int[] index = IntStream.range(block * length, (block + 1) * length).toArray();
            file.ints(Arrays.stream(index).map(i -> i < length ? i - 8 : i + 92).toArray());
            file.shorts(new int[length])
                    .shorts(Arrays.stream(index).map(i -> 32768 - i).toArray());
            file.shorts(IntStream.range(0, length / 4).map(i -> 40_000).toArray())
                    .shorts(7, 7);
            file.shorts(Arrays.stream(index).map(i -> 32768 + i).toArray());
            file.shorts(Arrays.stream(index).map(i -> i % 2 == 0 ? 1 : 32).toArray());
        }
        return file.write(folder, "a.rhd");
    }

    private static Recording stream(Path file, String name) {
        return Recordings.open(file, ImportOptions.withDefaults().withVariable(name));
    }

    @ParameterizedTest
    @CsvSource({"1, 60", "3, 128"})
    void eachStreamHasItsScaleAndRate(int major, int length) {
        Path file = inBlocks(major);
        try (Recording amplifiers = Recordings.open(file);
                Recording auxiliary = stream(file, "auxiliary");
                Recording analog = stream(file, "analog-in");
                Recording digital = stream(file, "digital-in")) {
            assertThat(names(amplifiers)).containsExactly("A-0", "CA1");
            assertThat(values(amplifiers.channel("CA1")))
                    .containsExactly(series(2 * length, i -> -0.195 * i), within(1e-12));
            assertThat(amplifiers.gaps()).containsExactly(new Span(length / 1000.0, (length + 100) / 1000.0));
            assertThat(auxiliary.gaps()).isEqualTo(amplifiers.gaps());
            assertThat(values(auxiliary.channel("A-3"))).containsExactly(series(length / 2, i -> 1.496), within(1e-12));
            assertThat(values(analog.channel("A-5")))
                    .containsExactly(series(2 * length, i -> 312.5e-6 * i), within(1e-12));
            assertThat(values(digital.channel("A-6"))).containsExactly(series(2 * length, i -> i % 2));
        }
    }

    private void assertBeside(Path opened) {
        try (Recording recording = Recordings.open(opened)) {
            assertThat(values(recording.channel("CA1"))).containsExactly(new double[] {-195, 390}, within(1e-12));
        }
    }

    @Test
    void aBareHeaderFindsItsDataInEitherArrangement() {
        Path info = header(3).write(folder, "info.rhd");
        assertRefused(info, "needs the file amplifier.dat");
        Path withAuxiliary = new Packer().shorts(0, -1000, 5, 0, 2000, 5).write(folder, "amplifier.dat");
        assertRefused(info, "time.dat");
        new Packer().ints(0, 1).write(folder, "time.dat");
        assertBeside(withAuxiliary);
        new Packer().shorts(0, -1000, 0, 2000).write(folder, "amplifier.dat");
        assertBeside(folder);
        new Packer().shorts(9, 9, 9, 9).write(folder, "amplifier.dat");
        new Packer().shorts(0, 0).write(folder, "amp-A-0.dat");
        new Packer().shorts(-1000, 2000).write(folder, "amp-A-2.dat");
        assertBeside(info);
    }

    @Test
    void aNeuroscopeFileBesideTheSamplesDoesNotChangeTheirScale() {
        header(3).write(folder, "info.rhd");
        new Packer().ints(0, 1).write(folder, "time.dat");
        Path data = new Packer().shorts(0, -1000, 0, 2000).write(folder, "amplifier.dat");
        Path xml = write(
                folder,
                "amplifier.xml",
                "<parameters><acquisitionSystem><nBits>16</nBits><nChannels>2</nChannels><samplingRate>1000</samplingRate><voltageRange>20</voltageRange>"
                        + "<amplification>1000</amplification></acquisitionSystem><anatomicalDescription><channel skip='1'>0</channel></anatomicalDescription></parameters>");
        for (Path opened : List.of(data, xml)) {
            try (Recording recording = Recordings.open(opened)) {
                assertThat(values(recording.channel("#2"))).containsExactly(new double[] {-195, 390}, within(1e-12));
                assertThat(recording.badChannels())
                        .containsExactly(recording.channel("#1").name());
            }
        }
    }

    @Test
    void damageIsReadOrRefused() {
        Damage.assertReadOrRefused(inBlocks(1), ImportOptions.withDefaults());
        Damage.assertReadOrRefused(
                header(3).write(folder, "info.rhd"),
                ImportOptions.withDefaults(),
                new Packer().ints(1, 2, 3).write(folder, "time.dat"),
                new Packer().shorts(1, 2, 3, 4, 5, 6).write(folder, "amplifier.dat"));
    }
}
