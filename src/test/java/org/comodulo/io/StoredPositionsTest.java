package org.comodulo.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.comodulo.io.matlab.MatBuilder;
import org.comodulo.recording.Point;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Sites;
import org.comodulo.testing.Contacts;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The positions that EEGLAB and NWB files hold. */
class StoredPositionsTest {
    private static final MatBuilder MAT = new MatBuilder(ByteOrder.LITTLE_ENDIAN);

    @TempDir
    Path folder;

    private static byte[] number(double value) {
        return MAT.number("", value);
    }

    @Test
    void eeglabsUnitSphereBecomesAHeadWithTheNoseTowardsY() {
        byte[] none = MAT.doubles("", 0, 0);
        Path file = Fixtures.write(
                folder,
                "a.set",
                MAT.file(MAT.struct(
                        "EEG",
                        List.of("data", "srate", "nbchan", "pnts", "chanlocs"),
                        MAT.doubles("", 3, 4, Fixtures.wave(12)),
                        number(100),
                        number(3),
                        number(4),
                        MAT.structs(
                                "",
                                3,
                                List.of("labels", "X", "Y", "Z"),
                                MAT.text("", "nose"),
                                number(1),
                                number(0),
                                number(0),
                                MAT.text("", "none"),
                                none,
                                none,
                                none,
                                MAT.text("", "left"),
                                number(0),
                                number(1),
                                number(0)))));
        try (Recording recording = Recordings.open(file)) {
            assertThat(Sites.point(recording.channel("nose").site())
                            .orElseThrow()
                            .distance(new Point(0, 85, 0)))
                    .isZero();
            assertThat(recording.channel("left").site().positionMm()).containsExactly(-85.0, 0.0, 0.0);
            assertThat(recording.channel("none").site().positionMm()).isEmpty();
        }
    }

    /** A series of the table's rows 3, 0, 1 and 2. */
    private Recording nwb(Map<String, Object> columns) {
        Path path = folder.resolve(columns.size() + ".nwb");
        try (WritableHdfFile file = HdfFile.write(path)) {
            WritableGroup series = file.putGroup("acquisition").putGroup("lfp");
            series.putAttribute("neurodata_type", "ElectricalSeries");
            series.putDataset("data", new int[9][4]);
            series.putDataset("starting_time", 0.0).putAttribute("rate", 100.0);
            series.putDataset("electrodes", new int[] {3, 0, 1, 2});
            columns.forEach(
                    file.putGroup("general").putGroup("extracellular_ephys").putGroup("electrodes")::putDataset);
        }
        return Recordings.open(path);
    }

    @Test
    void nwbGivesPlacesOnTheProbeWhereItsCoordinatesAreTheProbesOwn() {
        double[] same = {5, 5, 5, 5};
        try (Recording probe = nwb(Map.of("x", same, "y", same, "z", same, "rel_y", new double[] {0, 250, 500, 750}));
                Recording strip = nwb(Map.of("x", new double[] {10, 20, 30, 40}, "y", same, "z", same));
                Recording shanks = nwb(Map.of("group_name", new String[] {"a", "a", "b", "a"}))) {
            assertThat(probe.channel("0").site().positionMm()).containsExactly(0.0, 0.75, 0.0);
            assertThat(Fixtures.names(Contacts.inMontage(probe.channels(), "csd")))
                    .containsExactly("2-csd", "3-csd");
            assertThat(strip.channel("1").site().positionMm()).containsExactly(10.0, 5.0, 5.0);
            assertThat(shanks.channels())
                    .allMatch(channel -> channel.site().positionMm().isEmpty());
            assertThat(Fixtures.names(Contacts.inMontage(shanks.channels(), "csd")))
                    .containsExactly("1-csd");
        }
    }

    @Test
    void onePositionForEveryContactIsNone() {
        try (Recording recording = Recordings.open(Shared.file("formats/nwb/test_LFP.nwb"))) {
            assertThat(recording.channels())
                    .isNotEmpty()
                    .allMatch(channel -> channel.site().positionMm().isEmpty());
        }
    }
}
