package org.comodulo.io.axona;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.RecordingFiles;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AxonaTest {
    @TempDir
    Path folder;

    private static Packer header(String kind, int bytes, int rateHz) {
        return new Packer()
                .text("trial_date Monday\r\nnum_chans 1\r\nsample_rate " + rateHz + ".0 hz\r\nbytes_per_sample " + bytes
                        + "\r\nnum_" + kind + "_samples 2\r\ndata_start");
    }

    private Path trial() {
        header("EEG", 1, 250).octets(64, -128).text("\r\ndata_end\r\n").write(folder, "t.eeg");
        header("EEG", 1, 250).octets(64, 0).text("\r\ndata_end\r\n").write(folder, "t.eeg2");
        header("EGF", 2, 4800).shorts(16_384, 0).text("\r\ndata_end\r\n").write(folder, "t.egf");
        return write(
                folder,
                "t.set",
                "trial_date Monday\r\nADC_fullscale_mv 1500\r\ngain_ch_0 1000\r\ngain_ch_4 3000\r\nEEG_ch_1 5\r\nEEG_ch_2 1\r\n");
    }

    @Test
    void eachChannelHasTheGainOfItsSlot() {
        try (Recording fast = Recordings.open(trial());
                Recording slow = Recordings.open(folder.resolve("t.eeg"))) {
            assertThat(values(fast.channel("EGF 1"))).containsExactly(250, 0);
            assertThat(fast.channel("#1").rateHz()).isEqualTo(4800);
            assertThat(values(slow.channel("EEG 1"))).containsExactly(250, -500);
            assertThat(values(slow.channel("EEG 2"))).containsExactly(750, 0);
        }
        assertThat(RecordingFiles.in(folder)).containsExactly(folder.resolve("t.egf"));
    }

    @Test
    void withoutItsSettingsTheValuesAreCounts() throws IOException {
        Files.delete(trial());
        try (Recording recording = Recordings.open(folder.resolve("t.egf"))) {
            assertThat(recording.channel("#1").unit()).isEqualTo("counts");
            assertThat(recording.warnings().get(0).message()).contains("t.set");
        }
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(trial(), ImportOptions.withDefaults(), folder.resolve("t.egf"));
    }
}
