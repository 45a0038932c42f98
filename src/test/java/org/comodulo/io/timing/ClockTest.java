package org.comodulo.io.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.comodulo.io.Fixtures;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.TimeScale;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
    private final List<Warning> warnings = new ArrayList<>();

    private Timing timing(ImportOptions options, String name, double[] times) {
        return new Clock("a.csv", options, warnings)
                .timing(times.length, List.of(), new TimeStamps(name, times, TimeNames.scale(name)))
                .startingAt(List.of());
    }

    private Timing timing(int count, IntToDoubleFunction timeS) {
        return timing(ImportOptions.withDefaults(), "t", Fixtures.series(count, timeS));
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 3",
        "1024, 3",
        "1024, 4",
        "256, 3",
        "600, 3",
        "800, 3",
        "512, 2",
        "1250, 3",
        "487.5, 4",
        "30000, 6",
        "2048, 3"
    })
    void roundedStampsGiveTheExactRateAndNoGap(double rateHz, int decimals) {
        double scale = Math.pow(10, decimals);
        Timing timing = timing(20_000, i -> Math.rint(i / rateHz * scale) / scale);
        assertThat(timing).isEqualTo(new Timing(rateHz, List.of(new Segment(0, 0, 20_000))));
    }

    @Test
    void singlePrecisionAndEpochStampsGiveTheExactRate() {
        assertThat(timing(500_000, i -> (float) (i / 1000.0))).isEqualTo(Timing.unbroken(1000, 500_000));
        assertThat(timing(5000, i -> 1.7e9 + i / 250.0)).isEqualTo(Timing.unbroken(250, 5000));
    }

    @Test
    void anIrregularRateIsNotRoundedAway() {
        assertThat(timing(5000, i -> i / 999.4121).rateHz()).isEqualTo(999.4121);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5000})
    void lostSamplesBecomeAGap(int lost) {
        Timing timing = timing(300, i -> (i < 100 ? i : i + lost) / 1000.0);
        assertThat(timing)
                .isEqualTo(new Timing(
                        1000, List.of(new Segment(0, 0, 100), new Segment((100 + lost) / 1000.0, 100, 200))));
    }

    @Test
    void jitterGivesTheMeanRateAndAWarning() {
        Random random = new Random(1);
        assertThat(timing(5000, i -> (i + 0.8 * random.nextDouble()) / 500)).isEqualTo(Timing.unbroken(500, 5000));
        assertThat(warnings).extracting(Warning::code).containsExactly("uneven-times");
    }

    @Test
    void aFewWholeSecondsAreTooCoarseToGiveARate() {
        assertThatThrownBy(() -> timing(2560, i -> Math.floorDiv(i, 256)))
                .isInstanceOf(MissingChoiceException.class)
                .hasMessageContaining("too coarse");
    }

    @Test
    void aClockThatStartsAgainMakesAbuttingBlocks() {
        assertThat(timing(200, i -> i % 100 / 100.0))
                .isEqualTo(Timing.unbroken(100, 100).repeated(2));
    }

    @Test
    void aMissingStampIsNoGap() {
        assertThat(timing(100, i -> i % 40 == 0 ? Double.NaN : i / 100.0)).isEqualTo(Timing.unbroken(100, 100));
    }

    @Test
    void stampsThatFitNoGridNeedARate() {
        List<IntToDoubleFunction> uneven = List.of(
                i -> i < 500 ? i * 0.001 : 0.5 + (i - 500) * 0.0013,
                i -> Math.floorDiv(i, 12) * 0.0473 + i % 12 * 1.1e-5 + 1e-3 * Math.sin(Math.floorDiv(i, 12)),
                i -> -i * 0.001,
                i -> 0);
        for (IntToDoubleFunction times : uneven) {
            assertThatThrownBy(() -> timing(1000, times))
                    .isInstanceOf(MissingChoiceException.class)
                    .hasMessageContaining("even steps");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "time_s, 0.5",
        "Time (ms), 500",
        "t [µs], 500000",
        "timeInSeconds, 0.5",
        "timestamps_ms, 500",
        "time_ms, 500",
        "timeMs, 500"
    })
    void theNameGivesTheUnit(String name, double rateHz) {
        assertThat(timing(ImportOptions.withDefaults(), name, new double[] {0, 2, 4})
                        .rateHz())
                .isEqualTo(rateHz);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t", "times", "timestamps", "Time"})
    void anUnclearUnitIsAskedFor(String name) {
        double[] times = {0, 0.5, 1};
        assertThatThrownBy(() -> timing(ImportOptions.withDefaults(), name, times))
                .isInstanceOfSatisfying(
                        MissingChoiceException.class,
                        asked -> assertThat(asked.choice()).isEqualTo(MissingChoiceException.Choice.TIME_SCALE));
        assertThat(timing(ImportOptions.withDefaults().withTimeScale(TimeScale.MS), name, times)
                        .rateHz())
                .isEqualTo(2000);
    }
}
