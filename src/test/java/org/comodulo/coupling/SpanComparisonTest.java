package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.stats.Contrast;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;

class SpanComparisonTest {
    private static final double RATE_HZ = 400;
    private static final Band SLOW = new Band(6, 10);
    private static final Band FAST = new Band(50, 110);

    private static SpanConditions halves(Channel channel, OptionalDouble pieceS) {
        Selection all = Selection.of(channel);
        return new SpanConditions(
                new Condition("first", List.of(new Span(0, 10))),
                new Condition("second", List.of(new Span(10, 20))),
                true,
                List.of(new SpanConditions.Matched(all, Optional.of(all))),
                pieceS);
    }

    private static PieceTest compared(Channel channel, Measure measure, OptionalDouble pieceS) {
        return SpanComparison.compute(
                        halves(channel, pieceS),
                        SLOW,
                        FAST,
                        measure,
                        Settings.withDefaults(),
                        Correction.MAX,
                        Work.withDefaults())
                .test();
    }

    /** The first 10 s are modulated to a depth of 0.8, and the second 10 s not at all. */
    private static double[] stepping(double slowGain) {
        return TestSignals.noisy(
                TestSignals.sampled(
                        RATE_HZ,
                        20,
                        t -> t < 10
                                ? TestSignals.modulated(8, 80, 0.8, 0).applyAsDouble(t)
                                        + (slowGain - 1) * TestSignals.cosine(8, t)
                                : TestSignals.modulated(8, 80, 0, 0).applyAsDouble(t)),
                0.02,
                1);
    }

    private static double t(double[] a, double[] b) {
        return PieceContrast.of(List.of(new Contrast.Values(a, b)), 0, 1, Work.withDefaults())
                .get(0)
                .t();
    }

    @Test
    void theStatisticIsWelchsUnlessNeighboursAreAlike() {
        assertThat(t(new double[] {1, 3, 1, 3}, new double[] {0, 1, Double.NaN, 0, 1}))
                .isCloseTo(1.5 / Math.sqrt(5.0 / 12), within(1e-12));
        // A ramp has r = 1/4, which is 3/4 after the correction for bias, so the variance of 5/6 is multiplied by 7.
        assertThat(t(new double[] {1, 2, 3, 4}, new double[] {5, 6, 7, 8}))
                .isCloseTo(-4 / Math.sqrt(35.0 / 6), within(1e-12));
        assertThat(t(new double[] {1, 2}, new double[] {5, 6, 7, 8})).isNaN();
    }

    @Test
    void piecesHaveOneLengthAndAvoidBadSpansAndMissingSamples() {
        double[] values = stepping(1);
        values[(int) (15 * RATE_HZ)] = Double.NaN;
        PieceTest test = compared(
                Channel.of("x", RATE_HZ, values).withBadSpans(List.of(new Span(4, 5))),
                Measure.MVL,
                OptionalDouble.of(1));

        // The filter's edge is 1.5/4 s, at the start and on each side of the bad span and the missing sample.
        assertThat(test.a().pieces().get(0).stream().map(piece -> piece.span().fromS()))
                .containsExactly(0.375, 1.375, 2.375, 5.375, 6.375, 7.375, 8.375);
        assertThat(test.b().pieces().get(0)).hasSize(8).allSatisfy(piece -> {
            assertThat(piece.span().durationS()).isCloseTo(1, within(1e-9));
            assertThat(piece.span().overlap(new Span(14.63, 15.37))).isEmpty();
        });
        assertThat(test.analysedS(test.a())).isEqualTo(7);
        // The mean vector length is half the carrier's amplitude times the depth.
        assertThat(test.differences().get(0).meanA()).isCloseTo(0.2 * 0.8 / 2, within(0.002));
        assertThat(test.differences().get(0).t()).isPositive();
        assertThat(test.differences()).allMatch(test::differs);
    }

    @Test
    void aChangeOfPowerIsWarnedOf() {
        Function<Double, List<Advice>> warned = gain ->
                compared(Channel.of("x", RATE_HZ, stepping(gain)), Measure.TORT, OptionalDouble.empty())
                        .run()
                        .advice()
                        .stream()
                        .filter(each -> each.warning().code().equals("slow-power-differs"))
                        .toList();
        assertThat(warned.apply(1.0)).isEmpty();
        assertThat(warned.apply(3.0)).singleElement().satisfies(advice -> {
            assertThat(advice.doubt()).isNotNull();
            assertThat(Double.parseDouble(advice.warning().message().split(" ", -1)[2]))
                    .isCloseTo(9, within(0.3));
        });
    }

    @Test
    void aSteadyToneLowersTheMeasureButIsNoChangeOfCoupling() {
        double[] noise = TestSignals.pink(8000, 1);
        PieceDifference found = compared(
                        Channel.of(
                                "x",
                                RATE_HZ,
                                IntStream.range(0, 8000)
                                        .mapToDouble(i ->
                                                noise[i] + (i < 4000 ? 0 : 3 * TestSignals.cosine(83, i / RATE_HZ)))
                                        .toArray()),
                        Measure.TORT,
                        OptionalDouble.empty())
                .differences()
                .get(0);

        assertThat(found.meanA()).isGreaterThan(5 * found.meanB());
        assertThat(found.chanceA()).isGreaterThan(5 * found.chanceB());
        assertThat(Math.abs(found.t())).isLessThan(4);
    }

    @Test
    void aMapMasksThePhaseBandsThatItsPiecesAreTooShortFor() {
        Channel channel = Channel.of("x", RATE_HZ, stepping(1));
        SpanMap map = SpanMap.compute(
                halves(channel, OptionalDouble.of(0.5)),
                MapSettings.of(new Grid(4, 8, 4), new Grid(80, 80, 5)).withAmplitudeWidth(AmplitudeWidth.parse("40")),
                Settings.withDefaults(),
                Work.withDefaults());

        assertThat(map.cells().get(0).obstacle()).contains("too short", "0.75 s");
        assertThat(map.test().differs(map.cells().get(1).difference())).isTrue();
        assertThatThrownBy(() -> compared(channel, Measure.TORT, OptionalDouble.of(4)))
                .hasMessageContaining("A has 2 and B has 2")
                .hasMessageContaining("shorter pieces");
    }

    /** A lone spike raises its piece's surrogates as much as its value. */
    @Test
    void oneSpikeInEachPieceMakesNoDifference() {
        double[] noise = TestSignals.pink(8000, 1);
        Channel spiking = Channel.of(
                "x",
                RATE_HZ,
                IntStream.range(0, 8000)
                        .mapToDouble(i ->
                                noise[i] + (i < 4000 ? 30 * Math.exp(-Math.pow((i % 480 - 390) / 2.0, 2)) : 0))
                        .toArray());

        PieceTest test = compared(spiking, Measure.TORT, OptionalDouble.empty());

        PieceDifference difference = test.differences().get(0);
        assertThat(difference.meanA()).isGreaterThan(3 * difference.meanB());
        assertThat(test.differs(difference)).isFalse();
    }

    @Test
    void aDifferenceThatSpikesMakeIsTestedAgainWithoutThem() {
        double[] signal = TestSignals.pink(200 * (int) RATE_HZ, 1);
        UniformRandomProvider random = Seeds.stream(2, 0);
        // The first 100 s have a spike of 30 SD and 5 ms every 1.2 to 1.8 s.
        for (int at = 200; at < 100 * RATE_HZ - 10; at += random.nextInt(480, 720)) {
            for (int i = -10; i <= 10; i++) {
                signal[at + i] += 30 * Math.exp(-i * i / 4.0);
            }
        }
        Selection all = Selection.of(Channel.of("x", RATE_HZ, signal));
        SpanConditions halves = new SpanConditions(
                new Condition("first", List.of(new Span(0, 100))),
                new Condition("second", List.of(new Span(100, 200))),
                true,
                List.of(new SpanConditions.Matched(all, Optional.of(all))),
                OptionalDouble.of(10));

        PieceTest test = SpanComparison.compute(
                        halves, SLOW, FAST, Measure.TORT, Settings.withDefaults(), Correction.MAX, Work.withDefaults())
                .test();

        assertThat(test.differs(test.differences().get(0))).isTrue();
        assertThat(test.run().advice())
                .filteredOn(each -> each.warning().code().equals(Transients.CODE))
                .singleElement()
                .satisfies(advice -> assertThat(advice.remedy()).isInstanceOf(Remedy.LeaveOut.class));
    }
}
