package org.comodulo.io.spikeglx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.stream;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Packer;
import org.comodulo.io.RecordingFiles;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ChannelType;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpikeGlxTest {
    @TempDir
    Path folder;

    private static final String FIRST = """
        typeThis=imec
        imSampRate=2500
        imAiRangeMax=0.6
        imDatPrb_type=0
        imDatPrb_pn=PRB_1_4_0480_1
        nSavedChans=3
        ~imroTbl=(0,3)(0 0 0 500 250 1)(1 0 0 500 125 1)(2 0 0 500 50 1)
        ~snsChanMap=(3,3,1)(LF0;3:0)(LF2;5:2)(SY0;6:6)
        ~snsShankMap=(1,2,480)(0:0:0:1)(0:0:1:0)
        """;

    private Path pair(String stream, String meta) {
        write(folder, "run_g0_t0." + stream + ".meta", meta);
        return new Packer().shorts(512, 512, 64, -256, 256, -1).write(folder, "run_g0_t0." + stream + ".bin");
    }

    @Test
    void eachSavedChannelHasItsOwnGainAndPlace() {
        try (Recording recording = Recordings.open(pair("imec0.lf", FIRST))) {
            assertThat(names(recording)).containsExactly("LF0", "LF2", "SY0");
            assertThat(values(recording.channel("LF0")))
                    .containsExactly(new double[] {0.6e6 / 250, -0.3e6 / 250}, within(1e-9));
            assertThat(values(recording.channel("LF2")))
                    .containsExactly(new double[] {0.6e6 / 50, 0.3e6 / 50}, within(1e-9));
            assertThat(values(recording.channel("SY0"))).containsExactly(64, 65535);
            assertThat(recording.channels())
                    .extracting(Channel::type)
                    .containsExactly(ChannelType.LFP, ChannelType.LFP, ChannelType.TRIG);
            assertThat(recording.channel("LF2").site().positionMm()).containsExactly(0.011, 0.02, 0.0);
            assertThat(recording.badChannels()).containsExactly("LF2");
        }
    }

    /** The fourth number of a later probe's entry is its reference, and must not be taken for a gain. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "24 | imAiRangeMax=0.5 | 390.625",
                "2013 | imAiRangeMax=0.62;imMaxInt=2048;imChan0apGain=100 | 1550",
                "1110 | ~imroTbl=(1110,2,0,500,250,1)(0 0 0) | 2400"
            })
    void theGainFollowsTheTypeOfProbe(int type, String lines, double expectedUv) {
        try (Recording recording = Recordings.open(
                pair("imec0.lf", "imDatPrb_type=" + type + "\n" + lines.replace(';', '\n') + "\n" + FIRST))) {
            assertThat(values(recording.channel("LF2"))[0]).isCloseTo(expectedUv, within(1e-9));
        }
    }

    @Test
    void anUnknownProbeIsInCounts() {
        try (Recording recording = Recordings.open(pair("imec0.lf", "imDatPrb_type=9000\n" + FIRST))) {
            assertThat(recording.channel("LF0").unit()).isEqualTo("counts");
            assertThat(warningCodes(recording)).containsExactly("unknown-scale");
        }
    }

    @Test
    void aRunsStreamsAreChosenByNameAndABatchTakesEachProbeOnce() {
        pair("imec0.ap", FIRST.replace("LF", "AP").replace("2500", "30000"));
        Path first = pair("imec0.lf", FIRST);
        Path second = pair("imec1.lf", FIRST);
        try (Recording byDefault = Recordings.open(folder);
                Recording chosen = stream(first, "imec0.ap")) {
            assertThat(byDefault.channel("#1").rateHz()).isEqualTo(2500);
            assertThat(values(chosen.channel("AP0"))[0]).isCloseTo(0.6e6 / 500, within(1e-9));
        }
        assertThat(RecordingFiles.in(folder)).containsExactly(first, second);
    }

    @Test
    void aMissingCompanionIsNamed() throws IOException {
        Path samples = pair("imec0.lf", FIRST);
        Files.delete(folder.resolve("run_g0_t0.imec0.lf.meta"));
        assertThatThrownBy(() -> Recordings.open(samples))
                .isInstanceOf(MissingChoiceException.class)
                .hasMessageContaining("run_g0_t0.imec0.lf.meta");
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(
                pair("imec0.lf", FIRST), ImportOptions.withDefaults(), folder.resolve("run_g0_t0.imec0.lf.meta"));
    }
}
