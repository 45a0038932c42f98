package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.comodulo.coupling.Analyses.WORK;
import static org.comodulo.coupling.Analyses.whole;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Fft;
import org.comodulo.stats.Rearrangement;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fast kernel against its definition, worked plainly on every sample of the rearranged envelope. */
class KernelsTest {
    private static final List<Band> SLOW = List.of(new Band(3, 5), new Band(7, 9), new Band(18, 20));
    private static final List<Band> FAST =
            IntStream.range(0, 9).mapToObj(i -> Band.around(50 + 5 * i, 40)).toList();
    private static final List<Rearrangement> DRAWS = List.of(
            Rearrangement.IDENTITY,
            Rearrangement.shift(Seeds.stream(1, 0)),
            Rearrangement.blocks(40, Seeds.stream(1, 1)));

    private static Signals signals(double rateHz, double durationS) {
        Selection selection = whole(rateHz, TestSignals.thetaGamma(rateHz, durationS, 5));
        return Signals.forPair(new CleanData(selection, 0.75), Settings.withDefaults(), SLOW.get(0), FAST.get(8));
    }

    /** The kernel's cells, with the measure in place of their sums. */
    private static Kernel.Cells cells(Measure measure, Signals signals) {
        return cells(measure, signals, FAST);
    }

    private static Kernel.Cells cells(Measure measure, Signals signals, List<Band> fast) {
        Kernel kernel = measure.factory()
                .create(new Kernel.Scope(signals, 20, 2, 40, List.of(measure), Optional.empty()), SLOW, WORK);
        Kernel.Cells sums = kernel.with(fast.stream().map(signals::envelope).toList(), WORK);
        return new Kernel.Cells() {
            @Override
            public double[] observed() {
                return measure.formula().values(sums.observed(), kernel.width());
            }

            @Override
            public double[][] rearranged(List<Rearrangement> draws) {
                return Arrays.stream(sums.rearranged(draws))
                        .map(each -> measure.formula().values(each, kernel.width()))
                        .toArray(double[][]::new);
            }
        };
    }

    /** At 250 Hz the phase skips bins; both lengths cover several tiles. */
    @ParameterizedTest
    @CsvSource({"250, 70", "1250, 20"})
    void tortIsExactUnderEveryRearrangement(double rateHz, double durationS) {
        Signals signals = signals(rateHz, durationS);
        double[][] found = cells(Measure.TORT, signals).rearranged(DRAWS);
        double[][] alone = cells(Measure.TORT, signals, FAST.subList(0, 1)).rearranged(DRAWS);
        for (int draw = 0; draw < DRAWS.size(); draw++) {
            double[] expected = plain(Measure.TORT, signals, DRAWS.get(draw));
            assertThat(found[draw]).containsExactly(expected, within(1e-7));
            assertThat(alone[draw]).containsExactly(plain(SLOW.size(), p -> expected[p * FAST.size()]), within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Measure.class,
            names = {"TORT", "R_PAC", "R_AAC"},
            mode = EnumSource.Mode.EXCLUDE)
    void theOthersStayWithinOnePercentOfTheMapsMaximum(Measure measure) {
        Signals signals = signals(1000, 21.5);
        Kernel.Cells cells = cells(measure, signals);
        double[] expected = plain(measure, signals, Rearrangement.IDENTITY);
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(cells.observed())
                .containsExactly(expected, within((measure == Measure.PLV ? 0.01 : 1e-4) * largest));
        assertThat(cells.rearranged(DRAWS)[0]).containsExactly(expected, within(0.01 * largest));
    }

    /** A quarter of 20,000 samples is a whole number of points at each kernel's lower rate. */
    @ParameterizedTest
    @EnumSource(
            value = Measure.class,
            names = {"MVL", "PLV", "ESC", "COHERENCE"})
    void aRearrangementAtTheLowerRateIsThatOfTheEnvelope(Measure measure) {
        Signals signals = signals(1000, 21.5);
        Rearrangement quarter = Rearrangement.shift(() -> 1L << 62);
        double largest = Arrays.stream(plain(measure, signals, Rearrangement.IDENTITY))
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertThat(cells(measure, signals).rearranged(List.of(Rearrangement.IDENTITY, quarter))[1])
                .containsExactly(plain(measure, signals, quarter), within(0.01 * largest));
    }

    private static double[] plain(Measure measure, Signals signals, Rearrangement draw) {
        int[] from = draw.sources(signals.length(), 1);
        return SLOW.stream()
                .flatMapToDouble(slow ->
                        FAST.stream().mapToDouble(fast -> plain(measure, signals, slow, signals.envelope(fast), from)))
                .toArray();
    }

    private static double[] plain(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }

    private static double plain(Measure measure, Signals signals, Band slow, Envelope fast, int[] from) {
        int n = from.length;
        Analytic z = signals.slow(slow, 1);
        double[] phi = plain(n, z::phase);
        double[] a = plain(n, i -> fast.values()[from[i]]);
        return switch (measure) {
            case TORT -> tort(phi, a);
            case MVL -> vectorLength(phi, a);
            case OZKURT ->
                vectorLength(phi, a)
                        / Math.sqrt(Arrays.stream(a).map(v -> v * v).sum() / n);
            case PLV -> {
                Analytic psi = fast.signal().get().band(signals.slowGain(slow), 1);
                yield vectorLength(plain(n, i -> phi[i] - psi.phase(from[i])), plain(n, i -> 1));
            }
            case ESC -> new PearsonsCorrelation().correlation(plain(n, z::re), a);
            case NESC -> new PearsonsCorrelation().correlation(plain(n, i -> Math.cos(phi[i])), a);
            case AEC -> new PearsonsCorrelation().correlation(plain(n, z::magnitude), a);
            case GLM_R2 -> {
                OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
                fit.newSampleData(
                        a,
                        Arrays.stream(phi)
                                .mapToObj(p -> new double[] {Math.cos(p), Math.sin(p)})
                                .toArray(double[][]::new));
                yield fit.calculateRSquared();
            }
            case R_PAC, R_AAC -> throw new IllegalArgumentException("GlmTest covers " + measure);
            case COHERENCE -> {
                CleanData.Piece piece = signals.pieces().get(0);
                yield coherence(
                        CleanData.within(piece.phaseRun(), piece.span()).values(), plain(n, i -> a[i] * a[i]), (int)
                                slow.centreHz());
            }
        };
    }

    private static double vectorLength(double[] phi, double[] a) {
        return Math.hypot(
                        Arrays.stream(plain(a.length, i -> a[i] * Math.cos(phi[i])))
                                .sum(),
                        Arrays.stream(plain(a.length, i -> a[i] * Math.sin(phi[i])))
                                .sum())
                / a.length;
    }

    private static double tort(double[] phi, double[] a) {
        Collection<Double> means = IntStream.range(0, a.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> (int) ((phi[i] + Math.PI) / (2 * Math.PI) * 18), Collectors.averagingDouble(i -> a[i])))
                .values();
        double total = means.stream().mapToDouble(mean -> mean).sum();
        return 1
                + means.stream()
                                .mapToDouble(mean -> mean / total * Math.log(mean / total))
                                .sum()
                        / Math.log(18);
    }

    private static double coherence(double[] x, double[] y, int hz) {
        double[] sums = new double[4];
        for (int start = 0; start + 1000 <= x.length; start += 500) {
            double[] fx = windowed(x, start, hz);
            double[] fy = windowed(y, start, hz);
            sums[0] += fx[0] * fy[0] + fx[1] * fy[1];
            sums[1] += fx[0] * fy[1] - fx[1] * fy[0];
            sums[2] += fx[0] * fx[0] + fx[1] * fx[1];
            sums[3] += fy[0] * fy[0] + fy[1] * fy[1];
        }
        return (sums[0] * sums[0] + sums[1] * sums[1]) / (sums[2] * sums[3]);
    }

    private static double[] windowed(double[] values, int start, int hz) {
        double mean = Arrays.stream(values, start, start + 1000).sum() / 1000;
        double[] window = plain(1000, i -> (values[start + i] - mean) * Math.pow(Math.sin(Math.PI * i / 1000), 2));
        Fft.realForward(window);
        return new double[] {window[2 * hz], window[2 * hz + 1]};
    }
}
