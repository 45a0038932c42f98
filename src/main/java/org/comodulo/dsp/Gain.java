package org.comodulo.dsp;

import java.util.function.DoubleUnaryOperator;
import org.comodulo.recording.BadInputException;

/** A zero-phase band-pass filter, which is described fully by its gain at each frequency. */
public interface Gain {
    /**
     * The gains of consecutive Fourier bins. All other bins are stopped.
     *
     * @param first the index of the first bin, where bin 0 is at 0 Hz
     * @param gains the gain of that bin and of those after it
     */
    record Bins(int first, double[] gains) {}

    /**
     * Creates a filter that passes every frequency, which leaves only the Hilbert transform.
     *
     * @param rateHz the sampling rate, in hertz
     * @return a gain of 1 between 0 Hz and the Nyquist frequency
     * @throws BadInputException if the rate is not finite and above 0 Hz
     */
    static Gain allPass(double rateHz) {
        return new ShapedGain(new Band(Double.MIN_NORMAL, rateHz / 2), rateHz, 0, rateHz / 2, rateHz / 2, hz -> 1);
    }

    /**
     * Creates a filter with raised-cosine edges of a chosen width. They narrow where 0 Hz or the Nyquist frequency
     * leaves less room.
     *
     * @param band the band, below the Nyquist frequency
     * @param edgeHz the width of each edge, in hertz
     * @param rateHz the sampling rate, in hertz
     * @return the filter, with half gain at the band's edges
     */
    static Gain cosine(Band band, double edgeHz, double rateHz) {
        return ShapedGain.cosine(band, Math.min(edgeHz, Math.min(band.loHz(), rateHz - 2 * band.hiHz())), rateHz);
    }

    /**
     * Creates a filter that weights the frequencies inside a band. {@link #onGrid} stops the rest, while {@link #at}
     * gives the weight at any frequency.
     *
     * @param band the band
     * @param rateHz the sampling rate, in hertz
     * @param weight the gain as a function of the frequency in hertz
     * @return the filter
     */
    static Gain weighted(Band band, double rateHz, DoubleUnaryOperator weight) {
        return new ShapedGain(band, rateHz, band.loHz(), band.hiHz(), band.widthHz(), weight);
    }

    /** {@return the band that was asked for} */
    Band band();

    /**
     * Gives the gain at one frequency.
     *
     * @param hz the frequency, in hertz
     * @return the factor by which the amplitude at that frequency is multiplied
     */
    double at(double hz);

    /** {@return the width in hertz of the band that really passes, between the outermost points of half gain} */
    double passedWidthHz();

    /**
     * Gives the gain at the bins of a Fourier transform that lie strictly between 0 Hz and the Nyquist frequency.
     *
     * @param fftSize the number of samples in the transform
     * @return the gains of the bins that may pass
     */
    Bins onGrid(int fftSize);
}
