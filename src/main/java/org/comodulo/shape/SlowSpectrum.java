package org.comodulo.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.PowerSpectrum;
import org.comodulo.recording.Stretch;
import org.comodulo.stats.Quantiles;

/**
 * A channel's power spectrum around the phase band, by Welch's method, with its 1/f background.
 *
 * @param frequencyHz the frequency of each bin, in hertz
 * @param powerDb the power density of each bin, in decibels
 * @param backgroundDb a Theil-Sen line through log power against log frequency, fitted outside the phase band, in
 *     decibels
 * @param noiseDb the sampling error of one bin, in decibels
 */
public record SlowSpectrum(double[] frequencyHz, double[] powerDb, double[] backgroundDb, double noiseDb) {
    private static final double CYCLES_PER_WINDOW = 12;
    private static final double CONTEXT = 4;
    private static final int FIT_POINTS = 40;
    private static final double DB_PER_NEPER = 10 / Math.log(10);

    /** Empty if the pieces are too short to resolve the band and some background. */
    static Optional<SlowSpectrum> of(List<Stretch> runs, Band slow) {
        double windowS = Math.max(CYCLES_PER_WINDOW / slow.centreHz(), 3 / slow.widthHz());
        return PowerSpectrum.welch(runs, windowS).flatMap(spectrum -> {
            double binHz = spectrum.binHz();
            int first = (int) Math.max(2, Math.ceil(slow.loHz() / CONTEXT / binHz));
            int last = (int) Math.min(0.8 * spectrum.density().length, CONTEXT * slow.hiHz() / binHz);
            if (first * binHz > slow.loHz() || last * binHz < slow.hiHz() || binHz > slow.widthHz()) {
                return Optional.empty();
            }
            double[] hz = IntStream.rangeClosed(first, last)
                    .mapToDouble(bin -> bin * binHz)
                    .toArray();
            double[] db = IntStream.rangeClosed(first, last)
                    .mapToDouble(bin -> 10 * Math.log10(spectrum.density()[bin]))
                    .toArray();
            // Points spaced evenly in log frequency, so that the many high bins do not decide the line alone.
            int[] fitted = IntStream.rangeClosed(0, FIT_POINTS)
                    .map(i ->
                            (int) Math.round(first * Math.pow((double) last / first, (double) i / FIT_POINTS)) - first)
                    .distinct()
                    .filter(i -> hz[i] < slow.loHz() || hz[i] > slow.hiHz())
                    .toArray();
            double windows = runs.stream()
                    .mapToDouble(run -> Math.max(0, Math.floor(2 * run.span().durationS() * binHz - 1)))
                    .sum();
            return fitted.length < 4
                    ? Optional.empty()
                    : Optional.of(new SlowSpectrum(
                            hz, db, line(hz, db, fitted), DB_PER_NEPER / Math.sqrt(Math.max(1, windows))));
        });
    }

    private static double[] line(double[] hz, double[] db, int[] fitted) {
        double slope = Quantiles.of(
                Arrays.stream(fitted)
                        .boxed()
                        .flatMapToDouble(i -> Arrays.stream(fitted)
                                .filter(j -> j > i)
                                .mapToDouble(j -> (db[j] - db[i]) / Math.log(hz[j] / hz[i])))
                        .toArray(),
                0.5);
        double level = Quantiles.of(
                Arrays.stream(fitted)
                        .mapToDouble(i -> db[i] - slope * Math.log(hz[i]))
                        .toArray(),
                0.5);
        return Arrays.stream(hz).map(f -> level + slope * Math.log(f)).toArray();
    }

    private DoubleStream excessDb(double loHz, double hiHz) {
        return IntStream.range(0, frequencyHz.length)
                .filter(i -> frequencyHz[i] >= loHz && frequencyHz[i] <= hiHz)
                .mapToDouble(i -> powerDb[i] - backgroundDb[i]);
    }

    /** The most that power rises above the background inside a band. */
    double peakDb(Band band) {
        return excessDb(band.loHz(), band.hiHz()).max().orElse(Double.NaN);
    }

    /** How far power at twice a frequency stands above that at 1.5 and 2.5 times it, each against the background. */
    double harmonicDb(double hz) {
        DoubleUnaryOperator near = multiple -> excessDb((multiple - 0.15) * hz, (multiple + 0.15) * hz)
                .average()
                .orElse(Double.NaN);
        return near.applyAsDouble(2) - (near.applyAsDouble(1.5) + near.applyAsDouble(2.5)) / 2;
    }
}
