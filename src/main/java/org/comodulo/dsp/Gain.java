package org.comodulo.dsp;

import java.util.function.DoubleUnaryOperator;

/** A zero-phase band-pass filter, which is nothing but its gain at each frequency. */
public interface Gain {
    /** The gains of consecutive Fourier bins. All other bins are stopped. */
    record Bins(int first, double[] gains) {}

    /** Passes every frequency, which leaves only the Hilbert transform. */
    static Gain allPass(double rateHz) {
        return new ShapedGain(new Band(Double.MIN_NORMAL, rateHz / 2), rateHz, 0, rateHz / 2, rateHz / 2, hz -> 1);
    }

    /** A band with raised-cosine edges of a chosen width, which narrow where 0 Hz or Nyquist leaves less room. */
    static Gain cosine(Band band, double edgeHz, double rateHz) {
        return ShapedGain.cosine(band, Math.min(edgeHz, Math.min(band.loHz(), rateHz - 2 * band.hiHz())), rateHz);
    }

    /** Weights the frequencies inside a band, and stops the rest. */
    static Gain weighted(Band band, double rateHz, DoubleUnaryOperator weight) {
        return new ShapedGain(band, rateHz, band.loHz(), band.hiHz(), band.widthHz(), weight);
    }

    /** The band that was asked for. */
    Band band();

    double at(double hz);

    /** The width of the band that really passes, between the outermost points of half gain. */
    double passedWidthHz();

    /** The gain at the bins strictly between 0 Hz and Nyquist of a transform of this size. */
    Bins onGrid(int fftSize);
}
