package org.comodulo.io.micromed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.notes;
import static org.comodulo.io.Fixtures.segments;
import static org.comodulo.io.Fixtures.values;

import java.nio.file.Path;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.io.TimeOfDay;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MicromedTest {
    @TempDir
    Path folder;

    /** Two parts of a longer recording, in which the second channel has a reference of its own. */
    private Path file(int type) {
        Packer out = new Packer()
                .text("* MICROMED  Brain-Quick file *")
                .at(64)
                .text("Surname")
                .at(131)
                .octets(23, 59, 58);
        out.at(138).ints(1024).shorts(3, 6, 100, 2, 0).at(175).octets(type);
        out.text("ORDER   ")
                .ints(420, 6)
                .text("LABCOD  ")
                .ints(512, 384)
                .text("NOTE    ")
                .ints(900, 44)
                .text("TRONCA  ")
                .ints(950, 24)
                .text("TRIGGER ")
                .ints(980, 12);
        out.at(420).shorts(2, 0, 1);
        electrode(out, 512, "A1", "A2", 1);
        electrode(out, 640, "A3", "G2", 0);
        electrode(out, 768, "Cz", "G2", 0);
        out.at(900)
                .ints(3)
                .text("seizure", 40)
                .at(950)
                .ints(100, 0, 302, 2)
                .at(980)
                .ints(1)
                .shorts(7)
                .ints(-1)
                .shorts(-1);
        return out.at(1024).shorts(32_768, 0, 0, 49_152, 0, 0, 0, 0, 0, 0, 0, 0).write(folder, "a.TRC");
    }

    private static void electrode(Packer out, int at, String label, String reference, int unit) {
        out.at(at)
                .octets(1, 0)
                .text(label, 6)
                .text(reference, 6)
                .ints(0, 65_535, 32_768, -3200, 3200)
                .shorts(unit)
                .at(at + 44)
                .shorts(1);
    }

    @Test
    void channelsHaveTheirUnitsAndReferencesAndEventsFollowTheGaps() {
        try (Recording recording = Recordings.open(file(4))) {
            assertThat(names(recording)).containsExactly("Cz", "A1-A2", "A3");
            assertThat(recording.channels()).extracting(Channel::unit).containsExactly("uV", "mV", "uV");
            assertThat(values(recording.channel("Cz"))).containsExactly(0, 1600, -3200, -3200);
            assertThat(segments(recording.channel("Cz"))).containsExactly("0:2", "2020:2");
            assertThat(notes(recording)).containsExactly("10+0 Trigger 7", "2030+0 seizure");
            assertThat(recording.toString()).doesNotContain("Surname");
        }
        assertThat(TimeOfDay.read(file(4), ImportOptions.withDefaults())
                        .orElseThrow()
                        .text(0, 0))
                .isEqualTo("23:59:59");
    }

    @Test
    void anOlderHeaderIsRefusedWithTheWayToExport() {
        assertRefused(file(2), "EDF");
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(file(4), ImportOptions.withDefaults());
    }
}
