package org.comodulo.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Sums;

/** The mean power in each of some phase bands and amplitude bands, in the square of their channels' units. */
public record BandPowers(double[] slow, double[] fast) {
    private static final int POINTS_PER_CYCLE = 4;

    /** Measures bands that can be analysed in this selection, given in rising order, with filters of this edge length. */
    public static BandPowers of(
            Selection selection, List<Band> slow, List<Band> fast, double edgeS, Settings settings) {
        return of(
                new Signals(
                        new CleanData(selection, edgeS),
                        settings,
                        edgeS,
                        slow.get(slow.size() - 1),
                        fast.get(fast.size() - 1)),
                slow,
                fast);
    }

    /** Measures one band for each centre of a map's two grids, or gives NaN where all its cells are masked. */
    public static BandPowers of(Comodulogram map, double edgeS) {
        List<Comodulogram.Cell> live =
                map.cells().stream().filter(cell -> !cell.isMasked()).toList();
        Map<Double, Band> slow = new TreeMap<>();
        Map<Double, Band> fast = new TreeMap<>();
        for (Comodulogram.Cell cell : live) {
            slow.putIfAbsent(cell.phaseHz(), MapPlan.Pair.of(cell).slow());
            fast.putIfAbsent(cell.amplitudeHz(), MapPlan.Pair.of(cell).fast());
        }
        BandPowers found = live.isEmpty()
                ? new BandPowers(new double[0], new double[0])
                : of(
                        map.run().selection(),
                        List.copyOf(slow.values()),
                        List.copyOf(fast.values()),
                        edgeS,
                        map.run().settings());
        return new BandPowers(
                placed(found.slow, List.copyOf(slow.keySet()), map.map().phase()),
                placed(found.fast, List.copyOf(fast.keySet()), map.map().amplitude()));
    }

    private static double[] placed(double[] powers, List<Double> centresHz, Grid grid) {
        return Arrays.stream(grid.centresHz())
                .map(hz -> centresHz.contains(hz) ? powers[centresHz.indexOf(hz)] : Double.NaN)
                .toArray();
    }

    static BandPowers of(Signals signals, List<Band> slow, List<Band> fast) {
        return new BandPowers(
                slow.stream()
                        .mapToDouble(band -> power(signals.slow(band, stride(signals, band))))
                        .toArray(),
                fast.stream()
                        .mapToDouble(band -> power(signals.channel(Filter.Role.AMPLITUDE)
                                .band(signals.fastGain(band), stride(signals, band))))
                        .toArray());
    }

    private static int stride(Signals signals, Band band) {
        return signals.strideKeeping(POINTS_PER_CYCLE * band.hiHz());
    }

    private static double power(Analytic wave) {
        return Sums.ofSquares(wave.interleaved()) / wave.length() / 2;
    }
}
