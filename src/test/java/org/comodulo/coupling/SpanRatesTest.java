package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.Shared;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the two parts of a real recording differ, when it is split at a random point. It runs only under {@code mvn verify -Prates}. */
@Tag("rates")
class SpanRatesTest {
    private static final int RUNS = Integer.getInteger("comodulo.runs", 200);
    private static final long FIRST_SEED = 20_000;
    private static final double BONN_RATE_HZ = 173.61;

    /** A recording whose state changes is not a true null. The docs and the warning beside a finding promise no more than this. */
    private static final double DRIFTING = 0.2;

    private static Settings settings(long seed) {
        return Settings.withDefaults().withoutArtefactChecks().withSeed(seed);
    }

    /** A stretch of at least 10 s, or nine tenths of a shorter recording, split between 30 and 70% of its length. */
    private static SpanConditions split(List<Channel> channels, long seed) {
        UniformRandomProvider random = Seeds.stream(seed, -1);
        double endS = channels.get(0).endS();
        double lengthS = random.nextDouble(Math.min(10, 0.9 * endS), endS);
        double fromS = random.nextDouble() * (endS - lengthS);
        double splitS = fromS + lengthS * random.nextDouble(0.3, 0.7);
        return new SpanConditions(
                new Condition("first", List.of(new Span(fromS, splitS))),
                new Condition("second", List.of(new Span(splitS, fromS + lengthS))),
                true,
                channels.stream()
                        .map(Selection::of)
                        .map(each -> new SpanConditions.Matched(each, Optional.of(each)))
                        .toList(),
                OptionalDouble.empty());
    }

    private static void assertRate(String name, int runs, double most, LongFunction<PieceTest> test) {
        long hits = Work.withDefaults().map(runs, run -> test.apply(FIRST_SEED + run)).stream()
                .filter(found -> found.differences().stream().anyMatch(found::differs))
                .count();
        System.out.println(name + ", split at random: " + hits + " of " + runs);
        assertThat((double) hits / runs).as(name).isLessThanOrEqualTo(most + 3 * Math.sqrt(most * (1 - most) / runs));
    }

    private static PieceTest byChannel(List<Channel> channels, String slow, String fast, long seed) {
        return SpanComparison.compute(
                        split(channels, seed),
                        Band.parse(slow),
                        Band.parse(fast),
                        Measure.TORT,
                        settings(seed),
                        Correction.MAX,
                        Work.withDefaults().withThreads(1))
                .test();
    }

    private static Recording open(String name, double rateHz) {
        return Recordings.open(
                Shared.file("recordings/" + name), ImportOptions.withDefaults().withRateHz(rateHz));
    }

    @Test
    void noiseHoldsTheLevel() {
        assertRate(
                "pink noise",
                RUNS,
                0.05,
                seed -> byChannel(
                        List.of(Channel.of("noise", 400, TestSignals.pink(8000, seed))), "4-8", "60-140", seed));
    }

    @ParameterizedTest
    @CsvSource({
        "rat-ca1.npy, 1250, 6-10, 60-100, 1",
        "rat-ec3.npy, 1250, 6-10, 60-100, 1",
        "parkinson-m1.npy, 1000, 13-30, 50-200, 1",
        "seizure-before.mat, 400, 4-8, 60-140, 4"
    })
    void byChannel(String name, double rateHz, String slow, String fast, int fewer) {
        try (Recording recording = open(name, rateHz)) {
            assertRate(name, RUNS / fewer, DRIFTING, seed -> byChannel(recording.channels(), slow, fast, seed));
        }
    }

    @ParameterizedTest
    @CsvSource({"rat-ca1.npy, 1250, 4:12:2", "parkinson-m1.npy, 1000, 12:20:2", "seizure-before.mat, 400, 4:12:2"})
    void byCell(String name, double rateHz, String phases) {
        MapSettings map = MapSettings.of(Grid.parse(phases), new Grid(60, 140, 20));
        try (Recording recording = open(name, rateHz)) {
            List<Channel> all = recording.channels();
            assertRate(
                    name + ", map",
                    RUNS / 2,
                    DRIFTING,
                    seed -> SpanMap.compute(
                                    split(List.of(all.get((int) (seed % all.size()))), seed),
                                    map,
                                    settings(seed),
                                    Work.withDefaults().withThreads(1))
                            .test());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"f", "n", "s"})
    void bonnSegments(String set) throws IOException {
        List<Channel> segments = new ArrayList<>();
        try (ZipFile zip =
                new ZipFile(Shared.file("recordings/bonn/" + set + ".zip").toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().matches("(?i)./.\\d+\\.txt"))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    segments.add(Channel.of(
                            entry.getName(),
                            BONN_RATE_HZ,
                            new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                                    .lines()
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
                }
            }
        }
        assertThat(segments).hasSize(100);
        assertRate(
                "Bonn " + set,
                RUNS,
                DRIFTING,
                seed -> byChannel(List.of(segments.get((int) (seed % 100))), "4-8", "25-45", seed));
    }
}
