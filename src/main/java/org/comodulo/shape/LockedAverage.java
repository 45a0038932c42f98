package org.comodulo.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.stats.Moments;

/**
 * Means around the peaks, or around the troughs, over one cycle of the phase band to each side, as in figure 3D of the
 * preprint of Cole et al. (2017). Extrema within a cycle of a clean piece's end are left out.
 *
 * @param lagMs the times from the extremum, in milliseconds
 * @param waveform the mean signal minus its own mean over the lags, in the phase channel's unit
 * @param fastSharpest the mean envelope of the amplitude band around the sharper half of the extrema; NaN without an
 *     amplitude band
 * @param fastFlattest the same around the other half
 */
public record LockedAverage(double[] lagMs, double[] waveform, double[] fastSharpest, double[] fastFlattest) {
    private static final int MAX_LAGS_PER_SIDE = 250;

    /** Extrema within a cycle of a piece's end are left out. */
    static LockedAverage of(List<Wave> waves, Cycles cycles, Extremum kind, Band slow, double rateHz) {
        int reach = (int) Math.round(rateHz / slow.centreHz());
        int stride = (reach + MAX_LAGS_PER_SIDE - 1) / MAX_LAGS_PER_SIDE;
        int[] lags = IntStream.rangeClosed(-reach / stride, reach / stride)
                .map(i -> i * stride)
                .toArray();
        List<Cycle> ranked = cycles.kept().stream()
                .filter(cycle -> cycle.at(kind).sample() >= reach
                        && cycle.at(kind).sample() + reach
                                < waves.get(cycle.piece()).slow().length())
                .sorted(Comparator.comparingDouble(cycle -> cycle.at(kind).sharpness()))
                .toList();
        List<IntToDoubleFunction> signal = waves.stream()
                .<IntToDoubleFunction>map(wave -> i -> wave.signal().values()[i])
                .toList();
        List<IntToDoubleFunction> fast = waves.stream()
                .map(Wave::fast)
                .<IntToDoubleFunction>map(envelope -> i -> envelope == null ? Double.NaN : envelope[i])
                .toList();
        double[] waveform = average(signal, ranked, kind, lags);
        double offset = Moments.of(waveform).mean();
        int half = ranked.size() / 2;
        return new LockedAverage(
                Arrays.stream(lags).mapToDouble(lag -> 1000 * lag / rateHz).toArray(),
                Arrays.stream(waveform).map(value -> value - offset).toArray(),
                average(fast, ranked.subList(ranked.size() - half, ranked.size()), kind, lags),
                average(fast, ranked.subList(0, half), kind, lags));
    }

    private static double[] average(List<IntToDoubleFunction> series, List<Cycle> cycles, Extremum kind, int[] lags) {
        double[] sums = new double[lags.length];
        for (Cycle cycle : cycles) {
            IntToDoubleFunction piece = series.get(cycle.piece());
            for (int i = 0; i < lags.length; i++) {
                sums[i] += piece.applyAsDouble(cycle.at(kind).sample() + lags[i]);
            }
        }
        return Arrays.stream(sums).map(sum -> sum / cycles.size()).toArray();
    }
}
