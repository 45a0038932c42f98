package org.comodulo.io.bids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.comodulo.io.Fixtures.names;
import static org.comodulo.io.Fixtures.warningCodes;
import static org.comodulo.io.Fixtures.write;
import static org.comodulo.testing.Contacts.channel;
import static org.comodulo.testing.Contacts.inMontage;
import static org.comodulo.testing.Contacts.named;
import static org.comodulo.testing.Contacts.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.io.Fixtures;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ElectrodeLayout;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Site;
import org.comodulo.recording.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ElectrodesFileTest {
    private static final String HEAD = "name\tx\ty\tz\n";

    @TempDir
    Path folder;

    private ElectrodeLayout read(String channels, String table) {
        return ElectrodesFile.addedTo(
                ElectrodeLayout.NONE, write(folder, "electrodes.tsv", table), named(channels), null);
    }

    /** Which row each channel took, from 1, with 0 for none. */
    private List<Integer> rows(String channels, String rowNames) {
        List<Channel> rows = named(rowNames);
        ElectrodeLayout layout = read(
                channels,
                HEAD
                        + IntStream.range(0, rows.size())
                                .mapToObj(i -> rows.get(i).name() + "\t" + 10 * (i + 1) + "\t5\t5\n")
                                .collect(Collectors.joining()));
        return named(channels).stream()
                .map(channel ->
                        layout.sites().getOrDefault(channel.name(), Site.NONE).positionMm())
                .map(at -> at.isEmpty() ? 0 : (int) (at.get(0) / 10))
                .toList();
    }

    @Test
    void namesMatchThroughPrefixesSuffixesAndZeros() {
        assertThat(rows("EEG~G01-Ref POL~G2 g_3 G10 A’1 A1", "G10 G1 G002 G3 A1 A'1"))
                .containsExactly(2, 3, 4, 1, 6, 5);
        assertThat(rows("G1 G2", "sub7_G2 sub7_G1")).containsExactly(2, 1);
        assertThat(rows("G1_raw Grid~G2", "G1 G2")).containsExactly(1, 2);
        assertThat(rows("Fz T3", "T7 Fz")).containsExactly(2, 1);
    }

    @Test
    void aDoubtfulNameGetsNoPosition() {
        assertThat(rows("LA1 L_B1 R_B1 L_D1 A1-2 E~7 G1", "A1 B1 R_D1 A12 7 G1"))
                .containsExactly(0, 0, 0, 0, 0, 0, 6);
        assertThat(rows("T1 T2 T3", "T1 T2 T7")).containsExactly(1, 2, 0);
        assertThat(rows("G1 micro~G1 H1", "G1 H01 H001")).containsExactly(1, 0, 0);
    }

    @Test
    void aRecordedPairLiesBetweenItsRows() {
        assertThat(rows("G1-G3 G3-G4", "G1 G2 G3")).containsExactly(2, 0);
    }

    @Test
    void metresAMarkAndMissingValuesAreReadAndUnmatchedNamesAreListed() {
        ElectrodeLayout layout = read(
                "G1 G2 G3 G4 EKG",
                "\uFEFF" + HEAD
                        + "G1\t-0.0132\t0.01\t0.0702\r\nG2\t0.02\t0.01\t0.07\nG3\tn/a\tn/a\tn/a\nX9\t0.01\t0\t0\n");
        assertThat(layout.sites()).containsOnlyKeys("G1", "G2");
        assertThat(layout.sites().get("G1").positionMm()).containsExactly(-13.2, 10.0, 70.2);
        assertThat(layout.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message()).contains("no position for G3 and G4.", "match no channel: X9."));
    }

    @Test
    void theUnitComesFromTheHeadingOrTheCoordinateSystemUnlessNoHeadFitsIt() {
        String rows = "G1\t1\t2\tn/a\nG2\t2\t2\tn/a\n";
        assertThat(read("G1 G2", HEAD + rows).warnings())
                .extracting(Warning::code)
                .containsExactly("positions-unit");
        assertThat(read("G1 G2", "Label\tX (cm)\tY (cm)\tZ (cm)\n" + rows)
                        .sites()
                        .get("G1")
                        .positionMm())
                .containsExactly(10.0, 20.0, 0.0);
        write(folder, "coordsystem.json", "{\"iEEGCoordinateUnits\": \"cm\"}");
        assertThat(read("G1 G2", HEAD + rows).sites().get("G2").positionMm()).containsExactly(20.0, 20.0, 0.0);
        write(folder, "coordsystem.json", "{\"iEEGCoordinateUnits\": \"m\"}");
        ElectrodeLayout wrong = read("G1 G2", HEAD + "G1\t10\t20\t30\nG2\t20\t20\t30\n");
        assertThat(wrong.sites().get("G1").positionMm()).containsExactly(10.0, 20.0, 30.0);
        assertThat(wrong.warnings()).extracting(Warning::code).containsExactly("positions-unit");
    }

    @Test
    void zerosForSeveralContactsAreNoPositions() {
        assertThat(read("G1 G2 G3", HEAD + "G1\t0\t0\t0\nG2\t0\t0\t0\nG3\t10\t20\t30\n")
                        .sites())
                .containsOnlyKeys("G3");
    }

    @Test
    void labelsAreReadInEverySpellingAndNeverFromADenial() {
        ElectrodeLayout layout = read("G1 G2 G3 G4 G5", """
            name;SOZ;is_resected;status_description;labels
            G1;yes;1.0;n/a;n/a
            G2;FALSE;n/a;soz, resect;
            G3;0;no;not SOZ/resected;
            G4;maybe;True;noisy;Motor, lesion
            G5;;;;
            """);
        assertThat(layout.sites()).containsOnlyKeys("G1", "G2", "G4");
        assertThat(List.of("G1", "G2"))
                .allSatisfy(name ->
                        assertThat(layout.sites().get(name).labels()).containsExactly("onset zone", "resected"));
        assertThat(layout.sites().get("G4").labels()).containsExactly("lesion", "motor", "resected");
        assertThat(layout.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("\"maybe\" under SOZ"));
    }

    @Test
    void aTableThatCannotBeTrustedIsRefused() {
        assertThatThrownBy(() -> read("G1", HEAD + "H1\t1\t2\t3\n")).hasMessageContainingAll("No name", "H1", "G1");
        assertThatThrownBy(() -> read("G1", HEAD + "G1\t1\t2\t3\nG1\t4\t5\t6\n"))
                .hasMessageContaining("Lines 2 and 3");
        assertThatThrownBy(() -> read("G1", HEAD + "G1\tleft\t2\t3\n")).hasMessageContainingAll("Line 2", "left");
        assertThatThrownBy(() -> read("G1", "name\tx\ty\tmni_z\nG1\t1\t2\t3\n")).hasMessageContaining("mni_z");
        assertThatThrownBy(() -> read("G1", HEAD + "G1\tn/a\tn/a\tn/a\n"))
                .hasMessageContaining("no position and no label");
    }

    @Test
    void sidecarsGivePositionsInASpaceSquareGridsAndLabels() {
        Path file = write(folder, "sub-1_task-a_ieeg.csv", "G1,G2,G3,G4\n" + "1,5,2,7\n3,1,8,2\n2,6,1,4\n".repeat(9));
        write(folder, "sub-1_task-a_channels.tsv", "name\tstatus_description\nG1\tsoz\nG2\tn/a\nG3\tn/a\nG4\tn/a\n");
        write(folder, "sub-2_electrodes.tsv", HEAD + "G1\t99\t99\t99\n");
        write(
                folder,
                "sub-1_space-ACPC_electrodes.tsv",
                "name\tx\ty\tz\tdimension\tresected\nG1\t10\t20\t30\t[2x2]\tyes\nG2\t20\t20\t30\t[2x2]\tno\nG3\tn/a\tn/a\tn/a\t[2x2]\tno\nG4\tn/a\tn/a\tn/a\t[2x2]\tno\n");
        write(folder, "sub-1_space-MNI305_electrodes.tsv", HEAD + "G1\t77\t77\t77\n");
        try (Recording recording = Recordings.open(file, Fixtures.AT_100_HZ)) {
            assertThat(recording.channel("G1").site().positionMm()).containsExactly(10.0, 20.0, 30.0);
            assertThat(recording.channel("G1").labels()).containsExactly("onset zone", "resected");
            assertThat(warningCodes(recording)).contains("positions-source", "positions-unmatched");
            assertThat(names(inMontage(recording.channels(), "bipolar"))).containsExactly("G1-G2", "G3-G4");
            // Another table's positions replace the sidecar's, and are not mixed with them.
            Recording replaced = Review.of(recording)
                    .withLayout(ElectrodeLayout.NONE.withSites(Map.of("G2", Site.NONE.withPositionMm(1, 2, 3))))
                    .applyTo(recording);
            assertThat(replaced.channel("G1").site().positionMm()).isEmpty();
            assertThat(warningCodes(replaced)).noneMatch(code -> code.startsWith("positions-"));
        }
    }
}
