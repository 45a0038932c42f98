package org.comodulo.dsp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A symmetric FIR filter run forward and backward: the square of its response. */
final class FirGain implements Gain {
    private static final int SCAN_POINTS = 256;

    private final Band band;
    private final double rateHz;
    private final double[] taps;

    /** {@code taps} is the middle tap followed by those on one side of it. */
    FirGain(Band band, double rateHz, double[] taps) {
        this.band = band;
        this.rateHz = rateHz;
        this.taps = taps;
    }

    /** The real response of symmetric taps at a frequency in cycles per sample, by Clenshaw's recurrence. */
    static double response(double[] taps, double frequency) {
        double cosine = Math.cos(2 * Math.PI * frequency);
        double last = 0;
        double beforeLast = 0;
        for (int k = taps.length - 1; k >= 1; k--) {
            double next = 2 * taps[k] + 2 * cosine * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return taps[0] + cosine * last - beforeLast;
    }

    @Override
    public Band band() {
        return band;
    }

    @Override
    public double at(double hz) {
        double once = response(taps, hz / rateHz);
        return once * once;
    }

    @Override
    public double passedWidthHz() {
        double stepHz = Math.min(rateHz / 2, 2 * band.hiHz()) / SCAN_POINTS;
        DoubleSummaryStatistics passed = IntStream.range(0, SCAN_POINTS)
                .mapToDouble(i -> i * stepHz)
                .filter(hz -> at(hz) >= 0.5)
                .summaryStatistics();
        return passed.getCount() == 0 ? band.widthHz() : passed.getMax() - passed.getMin() + stepHz;
    }

    @Override
    public Bins onGrid(int fftSize) {
        double[] wrapped = new double[fftSize];
        for (int k = 1 - taps.length; k < taps.length; k++) {
            wrapped[Math.floorMod(k, fftSize)] += taps[Math.abs(k)];
        }
        Fft.realForward(wrapped);
        double[] gains = new double[fftSize / 2 - 1];
        Arrays.setAll(gains, i -> Fft.power(wrapped, i + 1));
        return new Bins(1, gains);
    }
}
