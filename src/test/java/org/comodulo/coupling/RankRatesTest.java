package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.simulate.CoupledRhythms;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.TestSignals;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How often a ranking raises a false alarm in any channel. It runs only under {@code mvn verify -Prates}. */
@Tag("rates")
class RankRatesTest {
    private static final int RUNS = Integer.getInteger("comodulo.runs", 200);
    private static final long FIRST_SEED = 20_000;
    private static final int RATE_HZ = 250;
    private static final Band SLOW = new Band(4, 8);
    private static final Band FAST = new Band(60, 100);
    private static final Work ALONE = Work.withDefaults().withThreads(1);

    /** A test that holds its level passes, since the limit lies three standard errors above it. */
    private static void assertHoldsTheLevel(String name, LongPredicate alarm) {
        long hits = Work.withDefaults().map(RUNS, run -> alarm.test(FIRST_SEED + run)).stream()
                .filter(each -> each)
                .count();
        System.out.println(name + ": " + hits + " of " + RUNS);
        assertThat((double) hits / RUNS).as(name).isLessThanOrEqualTo(0.05 + 3 * Math.sqrt(0.05 * 0.95 / RUNS));
    }

    private static Settings settings(long seed) {
        return Settings.withDefaults().withSeed(seed).withoutArtefactChecks();
    }

    private static List<Selection> channels(int count, Span span, long seed, LongFunction<double[]> signal) {
        return IntStream.range(0, count)
                .mapToObj(c -> Selection.of(Channel.of("N" + c, RATE_HZ, signal.apply(100 * seed + c)), span))
                .toList();
    }

    private static boolean alarms(List<Selection> channels, @Nullable Span baseline, long seed) {
        return !ChannelRanking.compute(
                        new ChannelRanking.Request(
                                channels,
                                Optional.ofNullable(baseline),
                                SLOW,
                                FAST,
                                Measure.TORT,
                                settings(seed),
                                Correction.MAX),
                        ALONE)
                .significant()
                .isEmpty();
    }

    private static double[] noise(long seed) {
        return TestSignals.pink(32 * RATE_HZ, seed);
    }

    @Test
    void inNoise() {
        assertHoldsTheLevel(
                "32 channels of noise",
                seed -> alarms(channels(32, new Span(11, 31), seed, RankRatesTest::noise), null, seed));
    }

    @Test
    void againstALongerBaseline() {
        assertHoldsTheLevel(
                "32 channels of noise, 8 s against 22 s",
                seed -> alarms(channels(32, new Span(23, 31), seed, RankRatesTest::noise), new Span(0, 22), seed));
        assertHoldsTheLevel(
                "16 channels of steady coupling, 8 s against 22 s",
                seed -> alarms(
                        channels(
                                16,
                                new Span(23, 31),
                                seed,
                                own -> new CoupledRhythms(SLOW, new Band(70, 90), 0, timeS -> 0.7)
                                        .generate(RATE_HZ, 32 * RATE_HZ, Seeds.stream(own, 0))),
                        new Span(0, 22),
                        seed));
    }

    /** The noise grows loud and bursty in the span, as at a seizure's onset, but nothing is coupled. */
    @Test
    void whereOnlyThePowerRises() {
        assertHoldsTheLevel(
                "16 channels that turn bursty",
                seed -> alarms(
                        channels(16, new Span(23, 31), seed, own -> {
                            double[] signal = noise(own);
                            UniformRandomProvider random = Seeds.stream(own, 1);
                            double hz = random.nextDouble(0.3, 0.8);
                            Arrays.setAll(
                                    signal,
                                    i -> signal[i]
                                            * (i < 22.5 * RATE_HZ
                                                    ? 1
                                                    : 5 * Math.exp(Math.sin(2 * Math.PI * hz * i / RATE_HZ))));
                            return signal;
                        }),
                        new Span(0, 22),
                        seed));
    }

    @Test
    void overWindowsAndPairs() {
        assertHoldsTheLevel("8 channels by 9 windows", seed -> {
            TimeCourse course = Spread.compute(
                            new TimeCourse.Request(
                                    channels(8, new Span(11, 31), seed, RankRatesTest::noise),
                                    SLOW,
                                    FAST,
                                    List.of(Measure.TORT),
                                    Windows.of(4),
                                    settings(seed),
                                    Correction.MAX,
                                    false),
                            ALONE,
                            soFar -> {})
                    .course();
            return course.tracks().stream().anyMatch(track -> !Double.isNaN(Spread.onsetS(course, track, 0)));
        });
        assertHoldsTheLevel(
                "8 by 8 pairs",
                seed -> Arrays.stream(ChannelMatrix.compute(
                                        channels(8, new Span(11, 31), seed, RankRatesTest::noise).stream()
                                                .map(Selection::phase)
                                                .toList(),
                                        new Span(11, 31),
                                        SLOW,
                                        FAST,
                                        Measure.TORT,
                                        settings(seed),
                                        Correction.MAX,
                                        ALONE)
                                .pCorrected())
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(p -> p <= 0.05));
    }
}
