package org.comodulo.dsp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A gain given by a formula, and zero outside {@code fromHz..toHz}. */
record ShapedGain(Band band, double rateHz, double fromHz, double toHz, double passedWidthHz, DoubleUnaryOperator shape)
        implements Gain {
    /** A Gaussian is below 1e-14 beyond this many standard deviations. */
    private static final double GAUSSIAN_EXTENT = 8;

    private static final double HALF_HEIGHT_WIDTH = 2 * Math.sqrt(2 * Math.log(2));

    /** Raised-cosine edges {@code edgeHz} wide, each with half gain at the band's edge. */
    static ShapedGain cosine(Band band, double edgeHz, double rateHz) {
        return new ShapedGain(
                band,
                rateHz,
                band.loHz() - edgeHz / 2,
                band.hiHz() + edgeHz / 2,
                band.widthHz(),
                hz -> rise((hz - band.loHz()) / edgeHz) * rise((band.hiHz() - hz) / edgeHz));
    }

    /** A Gaussian with a peak of 1 at the band's centre. */
    static ShapedGain gaussian(Band band, double sdHz, double rateHz) {
        double centreHz = band.centreHz();
        return new ShapedGain(
                band,
                rateHz,
                centreHz - GAUSSIAN_EXTENT * sdHz,
                centreHz + GAUSSIAN_EXTENT * sdHz,
                HALF_HEIGHT_WIDTH * sdHz,
                hz -> Math.exp(-0.5 * Math.pow((hz - centreHz) / sdHz, 2)));
    }

    /** Climbs from 0 at u = -1/2 to 1 at u = 1/2. */
    static double rise(double u) {
        if (Math.abs(u) >= 0.5) {
            return u > 0 ? 1 : 0;
        }
        return 0.5 * (1 + Math.sin(Math.PI * u));
    }

    @Override
    public double at(double hz) {
        return shape.applyAsDouble(hz);
    }

    @Override
    public Bins onGrid(int fftSize) {
        double binHz = rateHz / fftSize;
        int first = (int) Math.max(1, Math.ceil(fromHz / binHz));
        int last = (int) Math.min(fftSize / 2.0 - 1, Math.floor(toHz / binHz));
        double[] gains = new double[Math.max(0, last - first + 1)];
        Arrays.setAll(gains, i -> at((first + i) * binHz));
        return new Bins(first, gains);
    }
}
