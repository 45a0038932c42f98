package org.comodulo.io.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.AT_100_HZ;
import static org.comodulo.io.Fixtures.assertAsks;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.comodulo.io.Damage;
import org.comodulo.io.Fixtures;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Packer;
import org.comodulo.io.RawFormat;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RawTest {
    private static final String XML = """
            <?xml version="1.0"?><parameters><acquisitionSystem><nBits>16</nBits><nChannels>2</nChannels>
            <samplingRate>20000</samplingRate><voltageRange>20</voltageRange><amplification>1000</amplification>
            </acquisitionSystem><fieldPotentials><lfpSamplingRate>1250</lfpSamplingRate></fieldPotentials>
            <anatomicalDescription><channelGroups><group><channel skip="1">1</channel><channel skip="0">0</channel>
            </group></channelGroups></anatomicalDescription></parameters>
            """;

    @TempDir
    Path folder;

    @Test
    void theDescriptionAndTheRateAreAskedFor() {
        Path file = new Packer().shorts(1, 2, 3, 4).write(folder, "a.bin");
        assertAsks(file, MissingChoiceException.Choice.RAW_FORMAT);
        assertThat(CommandRun.on("info", file, "").err()).contains("--raw-channels");
        assertThat(CommandRun.on("info", file, "--raw-channels 2").err()).contains("--rate");
        assertThat(CommandRun.on("info", file, "--raw-type int8").err()).contains("needs its number of channels");
    }

    @Test
    void everyPartOfTheDescriptionHasAFlag() throws IOException {
        Path file = write(folder, "a.any", new byte[] {9, 9, 9, 0, 1, -1, 0, 0, 2, 1, 0, 7});
        Path out = folder.resolve("out.csv");
        String flags =
                "--raw-channels 2 --raw-type uint16 --raw-order big --raw-header 3 --raw-gain 0.5 --rate 10 --unit mV";
        CommandRun run = CommandRun.on("export", file, flags + " --channel #2 --json --out " + out);
        assertThat(run.json().at("/settings/rawHeaderBytes").asInt()).isEqualTo(3);
        assertThat(run.json().at("/warnings/0/code").asText()).isEqualTo("length-from-size");
        assertThat(Files.readAllLines(out)).endsWith("time_s,channel 2 [mV]", "0,32640", "0.1,128");
    }

    /** 20 V over 2^16 steps, after a gain of 1000: 16384 steps are 5000 µV. */
    @ParameterizedTest
    @CsvSource({"a.dat, a.dat, 20000", "a.eeg, a.eeg, 1250", "a.lfp, a.xml, 1250"})
    void neuroscopeParametersDescribeTheFile(String data, String opened, double rateHz) {
        write(folder, "a.xml", XML);
        new Packer().shorts(16384, 0, -16384, 0).write(folder, data);
        try (Recording recording = Recordings.open(folder.resolve(opened))) {
            assertThat(values(recording.channel("0"))).containsExactly(5000, -5000);
            assertThat(recording.channel("0").rateHz()).isEqualTo(rateHz);
            assertThat(recording.badChannels()).containsExactly("1");
        }
    }

    @ParameterizedTest
    @CsvSource({"a.lfp, 1000", "a.eeg, 1250"})
    void anEntryInTheListOfFilesComesFirst(String data, double rateHz) {
        write(
                folder,
                "a.xml",
                XML.replace(
                        "</parameters>",
                        "<files><file><samplingRate>1000</samplingRate><extension>lfp</extension></file></files></parameters>"));
        try (Recording recording = Recordings.open(new Packer().shorts(1, 2).write(folder, data))) {
            assertThat(recording.channel("0").rateHz()).isEqualTo(rateHz);
        }
    }

    @Test
    void damageIsReadOrRefused() {
        assertRefused(write(folder, "a.xml", XML), "needs the file a.lfp");
        Path data = new Packer().shorts(1, 2, 3, 4).write(folder, "a.dat");
        Damage.assertReadOrRefused(write(folder, "a.xml", XML), ImportOptions.withDefaults(), data);
        assertRefused(
                write(folder, "a.xml", XML.replace("<parameters>", "<!DOCTYPE p [<!ENTITY e 'x'>]><parameters>")),
                "plain");
        Damage.assertReadOrRefused(data, AT_100_HZ.withRaw(RawFormat.of(2)));
    }

    /** 300 channels make four groups and a narrower one, and 1000 frames several blocks and a shorter one. */
    @Test
    void everyChannelOfAWideFileHasItsOwnSamples(@TempDir Path wide) {
        ByteBuffer bytes = ByteBuffer.allocate(300 * 1000 * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 300 * 1000).forEach(i -> bytes.putShort((short) (i % 30_011)));
        try (Recording recording = Recordings.open(
                Fixtures.write(wide, "wide.dat", bytes.array()), Fixtures.AT_100_HZ.withRaw(RawFormat.of(300)))) {
            for (int c = 0; c < 300; c++) {
                int channel = c;
                assertThat(recording.channels().get(c).samples().read(7, 993))
                        .isEqualTo(Fixtures.series(993, i -> ((i + 7) * 300 + channel) % 30_011));
            }
        }
    }
}
