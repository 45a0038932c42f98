package org.comodulo.io.plexon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.io.Fixtures.cut;
import static org.comodulo.io.Fixtures.names;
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
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlexonTest {
    @TempDir
    Path folder;

    /** One empty channel, one in two fragments, a spike and a strobed word. */
    private Path file(int version) {
        Packer out = new Packer()
                .text("PLEX")
                .ints(version)
                .at(136)
                .ints(40_000, 0, 1, 2)
                .at(202)
                .octets(12, 16)
                .shorts(3000, 2500)
                .at(7504);
        out.text("Strobed", 32).ints(257).at(7800);
        out.text("FP01", 32).ints(0, 1000, 2, 1, 500).at(8096);
        out.text("FP02", 32).ints(1, 1000, 2, 1, 500).at(8392);
        out.shorts(5, 0).ints(400).shorts(1, 0, 1, 2, 2048, -2048);
        out.shorts(1, 0).ints(410).shorts(1, 0, 1, 3, 9, 9, 9);
        out.shorts(4, 0).ints(440).shorts(257, 12, 0, 0);
        out.shorts(5, 0).ints(480).shorts(1, 0, 1, 1, 0);
        out.shorts(5, 1).ints(0).shorts(1, 0, 1, 2, 1, 1);
        return out.write(folder, "a.plx");
    }

    @ParameterizedTest
    @CsvSource({"101, 2.5", "102, 5", "106, 0.15625"})
    void theGainFollowsTheVersion(int version, double expectedMv) {
        try (Recording recording = Recordings.open(file(version))) {
            assertThat(values(recording.channel("#1"))[0]).isCloseTo(expectedMv, within(1e-12));
        }
    }

    @Test
    void fragmentsAreGapsAndEmptyChannelsAreLeftOut() {
        try (Recording recording = Recordings.open(file(106))) {
            assertThat(names(recording)).containsExactly("FP02");
            assertThat(segments(recording.channel("#1")))
                    .containsExactly("0:3", Math.round((0x1p32 - 400) / 40) + ":2");
            assertThat(notes(recording)).containsExactly("1+0 Strobed 12");
        }
    }

    @Test
    void aCutFileGivesItsWholeSamples() throws IOException {
        try (Recording recording = Recordings.open(cut(file(106), 1))) {
            assertThat(values(recording.channel("#1"))).hasSize(4);
            assertThat(warningCodes(recording)).containsExactly("length-from-size");
        }
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(file(106), ImportOptions.withDefaults());
    }
}
