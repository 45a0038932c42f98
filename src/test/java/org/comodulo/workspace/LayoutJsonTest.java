package org.comodulo.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.comodulo.io.Fixtures.write;
import static org.comodulo.testing.Contacts.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.comodulo.io.Fixtures;
import org.comodulo.io.Recordings;
import org.comodulo.io.bids.ElectrodesFile;
import org.comodulo.recording.ContactGrid;
import org.comodulo.recording.ElectrodeLayout;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Site;
import org.comodulo.recording.Sites;
import org.comodulo.recording.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutJsonTest {
    @TempDir
    Path folder;

    /** The fixture is a version 2 file, and stays as it is for good. */
    @Test
    void aLayoutOpensWholeAndIsWrittenBackTheSame() throws IOException {
        Path file = folder.resolve("a.comodulo");
        try (InputStream in = getClass().getResourceAsStream("version-2-layout.comodulo")) {
            Files.copy(in, file);
        }
        Workspace read = WorkspaceFile.read(file);
        assertThat(read.inFront().review().montage().kind()).isEqualTo(Montage.Kind.CSD);
        assertThat(read.inFront().review().layout())
                .isEqualTo(
                        ElectrodeLayout.NONE
                                .withGrids(List.of("G=2x4"))
                                .withLabels(Map.of("G1", Set.of(), "G3", Set.of("resected")))
                                .withSites(Map.of(
                                        "G1",
                                        Site.NONE.withPositionMm(-13.2, 20, 30).withLabels(List.of("onset zone")),
                                        "G2",
                                        Sites.inGrid(Site.NONE, new ContactGrid("G", 3, 3, 1))))
                                .withFile(
                                        folder.resolve("places.tsv"),
                                        List.of(
                                                new Warning(
                                                        "positions-unmatched",
                                                        "places.tsv gives no position for G2 to G8. Add rows to place them on the map."))));
        WorkspaceFile.write(folder.resolve("b.comodulo"), read);
        assertThat(WorkspaceFile.read(folder.resolve("b.comodulo"))).isEqualTo(read);
        Files.writeString(file, Files.readString(file).replace("-13.2, ", ""));
        assertThatThrownBy(() -> WorkspaceFile.read(file))
                .hasMessageContaining("layout.contacts.G1.positionMm must be three numbers");
    }

    @Test
    void aWorkspaceOfTheFirstReleaseIsToldWhichPairsASidecarHasParted() {
        Path file = write(folder, "a.csv", "G1,G2,G3,G4\n" + "1,5,2,7\n3,1,8,2\n2,6,1,4\n".repeat(9));
        Review review = new Review(Montage.parse("bipolar"), List.of(), List.of());
        DataSource.OnDisk saved;
        try (Recording then = Recordings.open(file, Fixtures.AT_100_HZ)) {
            saved = new DataSource.OnDisk(file, Fixtures.AT_100_HZ, Fingerprint.of(then), true);
        }
        write(folder, "a_electrodes.tsv", ElectrodesFile.text(grid("G", 2, 2)));
        Reopened now = Reopened.of(saved, file, review);
        now.recording().close();
        assertThat(now.review()).isEqualTo(review);
        assertThat(now.warnings())
                .singleElement()
                .satisfies(
                        warning -> assertThat(warning.message()).contains("release 0.1.0", "not neighbours: G2-G3."));
    }
}
