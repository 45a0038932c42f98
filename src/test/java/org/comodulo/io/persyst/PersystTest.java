package org.comodulo.io.persyst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.notes;
import static org.comodulo.io.Fixtures.segments;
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

class PersystTest {
    @TempDir
    Path folder;

    private Path file() {
        new Packer().text("skip").shorts(4, -4, 8, -8, 0, 0, 0, 0).write(folder, "a.dat");
        return write(folder, "a.lay", """
            [FileInfo]
            File=D:\\archive\\a.dat
            FileType=Interleaved
            SamplingRate=100
            HeaderLength=4
            Calibration=0.25
            WaveformCount=2
            DataType=0
            [Patient]
            Last=Surname
            [ChannelMap]
            C4-Ref=2
            C3-Ref=1
            [SampleTimes]
            0=86399.500
            1=86399.510
            2=4.500
            [Comments]
            0.030,0.010,0,100,spike, left
            """);
    }

    @Test
    void theLayoutGivesCalibrationPausesAndComments() {
        file();
        try (Recording recording = Recordings.open(folder.resolve("a.dat"))) {
            assertThat(names(recording)).containsExactly("C3", "C4");
            assertThat(values(recording.channel("C4"))).containsExactly(-1, -2, 0, 0);
            assertThat(segments(recording.channel("C4"))).containsExactly("0:2", "5000:2");
            assertThat(notes(recording)).containsExactly("5010+10 spike, left");
            assertThat(recording.toString()).doesNotContain("Surname");
        }
        assertThat(RecordingFiles.in(folder)).containsExactly(folder.resolve("a.lay"));
    }

    @Test
    void aMissingCompanionIsNamed() throws IOException {
        Path layout = file();
        Files.delete(folder.resolve("a.dat"));
        assertRefused(layout, "a.dat");
    }

    @Test
    void aDamagedCopyIsReadOrRefused() {
        Damage.assertReadOrRefused(file(), ImportOptions.withDefaults(), folder.resolve("a.dat"));
    }
}
