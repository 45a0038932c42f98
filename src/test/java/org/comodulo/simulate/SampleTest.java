package org.comodulo.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.PowerSpectrum;
import org.comodulo.dsp.Work;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SampleTest {
    private static Coupling analyse(Recording recording, Sample sample, String channel, Span span) {
        return Coupling.analyse(
                Selection.of(recording.channel(channel), span),
                sample.slow(),
                sample.fast(),
                List.of(Measure.TORT),
                Settings.withDefaults(),
                Work.withDefaults());
    }

    private static double z(Coupling coupling) {
        return coupling.estimate(Measure.TORT).z();
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void theShippedFileIsWhatTheSimulatorMakesAndSaysSo(Sample sample, @TempDir Path folder) {
        try (Recording shipped = sample.open();
                Recording fresh = Recordings.open(sample.write(folder))) {
            assertThat(shipped.annotations())
                    .isEqualTo(fresh.annotations())
                    .anyMatch(note -> note.text().startsWith("Simulated"));
            for (Channel channel : fresh.channels()) {
                // To within a 16-bit step, which another platform's rounding may move.
                assertThat(shipped.channel(channel.name()).samples().read(0, 500))
                        .containsExactly(channel.samples().read(0, 500), within(0.05));
            }
        }
    }

    @Test
    void eachSampleShowsWhatItsDescriptionClaims() {
        Span all = new Span(0, 40);
        try (Recording theta = Sample.THETA_GAMMA.open();
                Recording sharp = Sample.SHARP_WAVES.open();
                Recording spreading = Sample.SEIZURE.open()) {
            assertThat(Math.abs(
                            analyse(theta, Sample.THETA_GAMMA, "Coupled", all).preferredPhaseDeg()))
                    .isGreaterThan(170);
            assertThat(z(analyse(theta, Sample.THETA_GAMMA, "Coupled", all))).isGreaterThan(10);
            assertThat(z(analyse(theta, Sample.THETA_GAMMA, "Uncoupled", all))).isLessThan(4);
            assertThat(z(analyse(sharp, Sample.SHARP_WAVES, "With spikes", all)))
                    .isGreaterThan(10);
            assertThat(z(analyse(spreading, Sample.SEIZURE, "G4", new Span(0, 30))))
                    .isLessThan(4);
            assertThat(z(analyse(spreading, Sample.SEIZURE, "G4", new Span(30, 50))))
                    .isGreaterThan(10);
        }
    }

    @Test
    void pinkNoiseHasEqualPowerInEachOctave() {
        double[] density = PowerSpectrum.welch(List.of(new Stretch(0, 1000, TestSignals.pink(200_000, 1))), 4)
                .orElseThrow()
                .density();
        assertThat(Arrays.stream(density, 400, 800).sum())
                .isCloseTo(Arrays.stream(density, 50, 100).sum(), withinPercentage(10));
    }
}
