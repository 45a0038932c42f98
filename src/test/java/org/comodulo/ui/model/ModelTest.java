package org.comodulo.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.RecordingExport;
import org.comodulo.plot.Look;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulator;
import org.comodulo.testing.TestSignals;
import org.comodulo.workspace.SavedRecording;
import org.comodulo.workspace.WorkspaceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private static Recording noise(double rateHz, double durationS) {
        return new Recording(
                "noise",
                "test",
                List.of(Channel.of("x", rateHz, TestSignals.pink((int) (rateHz * durationS), 1))),
                List.of(),
                List.of(),
                () -> {});
    }

    private static Comodulogram analyse(Choices choices) {
        Settings untested = choices.settings().withSurrogates(0);
        assertThat(Coupling.analyse(
                                choices.selection(),
                                choices.slow(),
                                choices.fast(),
                                List.of(choices.map().measure()),
                                untested,
                                Work.withDefaults())
                        .estimate(choices.map().measure())
                        .value())
                .isFinite();
        return Comodulogram.compute(choices.selection(), choices.map(), untested, Work.withDefaults());
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 128, 200, 256, 400, 2048})
    void theDefaultsFitAnyRate(double rateHz) {
        Comodulogram map = analyse(Choices.fitting(Source.of(noise(rateHz, 10))));
        assertThat(map.cells().stream().filter(Comodulogram.Cell::isMasked).count())
                .isLessThan(map.cells().size() / 10);
    }

    @Test
    void aLongRecordingStartsWithAMinute() {
        assertThat(Choices.fitting(Source.of(noise(100, 600))).selection().span())
                .isEqualTo(new Span(0, 60));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void everyPresetCanBeAnalysed(Preset preset) {
        // Waves below 1 Hz need a longer signal.
        Choices defaults = Choices.fitting(Source.of(
                preset == Preset.PROPOFOL || preset == Preset.SLOW_WAVES_SPINDLES ? noise(200, 80) : noise(1000, 10)));
        assertThat(analyse(preset.applyTo(defaults, defaults)).peak()).isPresent();
    }

    @Test
    void theViewportStaysInsideTheRecording() {
        Viewport view = Viewport.atStartOf(noise(100, 21.7));
        assertThat(view.moved(5).page().toS()).isEqualTo(21.7);
        assertThat(view.moved(-1).page()).isEqualTo(new Span(0, 10));
        assertThat(view.lengthened(2, 0.5).pageS()).isEqualTo(21.7);
        assertThat(view.lengthened(2, 0.5).lengthened(-1, 0.5).pageS()).isEqualTo(20);
    }

    @Test
    void preferencesOfFormatOneOpenWhole(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p"),
                "format=1\ntheme=dark\nrecent.1.file=a.npy\nrecent.1.rateHz=1250.0\nrecent.2.file=b.edf\n");
        Preferences expected = new Preferences(
                Look.DARK,
                List.of(
                        new Preferences.Recent(
                                Path.of("a.npy"), ImportOptions.withDefaults().withRateHz(1250)),
                        new Preferences.Recent(Path.of("b.edf"), ImportOptions.withDefaults())));
        assertThat(Preferences.read(file)).isEqualTo(expected);
        assertThat(expected.write(folder.resolve("new/p"))).isTrue();
        assertThat(Preferences.read(folder.resolve("new/p"))).isEqualTo(expected);
        assertThat(Preferences.read(folder.resolve("absent")).recent()).isEmpty();
    }

    @Test
    void everyTabChoiceOfAVersionOneWorkspaceIsRestored(@TempDir Path folder) throws IOException {
        try (InputStream in = WorkspaceFile.class.getResourceAsStream("version-1.comodulo")) {
            Files.copy(in, folder.resolve("v1.comodulo"));
        }
        SavedRecording saved = WorkspaceFile.read(folder.resolve("v1.comodulo")).inFront();
        RecordingExport.write(
                folder.resolve("other.npy"),
                Recipe.of(Simulator.SEIZURE).run(Work.withDefaults()).recording(),
                List.of());
        Document document = Snapshots.restore(saved, folder.resolve("other.npy"), Work.withDefaults());
        SavedRecording again = Snapshots.of(document).get();
        document.close();
        assertThat(again.views()).containsAllEntriesOf(saved.views());
        assertThat(again)
                .usingRecursiveComparison()
                .ignoringFields("data", "views")
                .isEqualTo(saved);
    }
}
