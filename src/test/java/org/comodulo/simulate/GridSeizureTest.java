package org.comodulo.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.io.Recordings;
import org.comodulo.io.bids.ElectrodesFile;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Site;
import org.comodulo.recording.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridSeizureTest {
    private static Coupling analyse(Recording recording, String channel, double fromS, double toS) {
        return Coupling.analyse(
                Selection.of(recording.channel(channel), new Span(fromS, toS)),
                Sample.SEIZURE_GRID.slow(),
                Sample.SEIZURE_GRID.fast(),
                List.of(Measure.TORT),
                Settings.withDefaults().withSurrogates(50),
                Work.withDefaults());
    }

    private static double z(Recording recording, String channel, double fromS, double toS) {
        return analyse(recording, channel, fromS, toS).estimate(Measure.TORT).z();
    }

    @Test
    void theCouplingSpreadsFromTheOnsetZoneAndSurvivesABipolarMontage() {
        try (Recording recorded = Sample.SEIZURE_GRID.open()) {
            assertThat(recorded.channels())
                    .filteredOn(channel -> channel.labels().contains("onset zone"))
                    .extracting(Channel::name)
                    .containsExactly("G1", "G2", "G5");
            assertThat(Math.abs(analyse(recorded, "G6", 25, 44).preferredPhaseDeg()))
                    .isGreaterThan(165);
            Recording pairs =
                    Review.of(recorded).withMontage(Montage.parse("bipolar")).applyTo(recorded);
            assertThat(pairs.channels()).hasSize(4 * 3);
            assertThat(List.of("G1-G2", "G2-G3", "G5-G6", "G9-G10"))
                    .allSatisfy(
                            pair -> assertThat(z(pairs, pair, 26, 44)).as(pair).isGreaterThan(10));
            assertThat(List.of(z(pairs, "G1-G2", 0, 15), z(pairs, "G9-G10", 5, 25), z(pairs, "G15-G16", 26, 44)))
                    .allMatch(z -> z < 4);
        }
    }

    @Test
    void theWrittenSampleAndTheShippedTableHaveTheSimulatorsSites(@TempDir Path folder) {
        Path file = Sample.SEIZURE_GRID.write(folder);
        assertThat(ElectrodesFile.beside(file))
                .hasSameTextualContentAs(Path.of("sample-data/simulated-seizure-grid_electrodes.tsv"));
        try (Recording written = Recordings.open(file)) {
            assertThat(written.channel("G5").site())
                    .isEqualTo(Site.NONE.withPositionMm(0, 20, 0).withLabels(List.of("onset zone")));
            assertThat(written.warnings()).isEmpty();
        }
    }
}
