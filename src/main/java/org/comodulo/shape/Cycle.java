package org.comodulo.shape;

/**
 * A peak and the trough after it. At the ends of a clean piece either may be {@link Point#ABSENT}.
 *
 * @param piece which clean piece of the signal it lies in, from 0
 * @param peak the peak
 * @param trough the trough after it
 * @param slowAmplitude the mean of the phase band's envelope over the cycle, in the phase channel's unit
 */
public record Cycle(int piece, Point peak, Point trough, double slowAmplitude) {
    /**
     * One extremum of the signal x, measured as in Cole et al. (2017).
     *
     * @param sample its index e in the piece
     * @param timeS its time, in seconds from the recording's first sample
     * @param sharpness {@code abs(x[e] − (x[e−w] + x[e+w]) / 2)} in the channel's unit, where w is
     *     {@link ShapeSettings#widthSamples}
     * @param steepnessPerMs the largest one-sample rise or decay on the flank to the next extremum, in the channel's
     *     unit per millisecond; NaN if there is no next extremum
     * @param fastAmplitude the envelope of the amplitude band there; NaN without an amplitude band
     */
    public record Point(int sample, double timeS, double sharpness, double steepnessPerMs, double fastAmplitude) {
        /** An extremum that the piece does not hold. Its index is −1, and its other numbers are NaN. */
        public static final Point ABSENT = new Point(-1, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** {@return whether this is a real extremum, and not {@link #ABSENT}} */
        public boolean isPresent() {
            return sample >= 0;
        }
    }

    /**
     * Gives one of the two extrema.
     *
     * @param kind which one
     * @return the peak or the trough, which may be {@link Point#ABSENT}
     */
    public Point at(Extremum kind) {
        return kind == Extremum.PEAK ? peak : trough;
    }

    /** {@return the time of the cycle's first extremum, in seconds} */
    public double timeS() {
        return (peak.isPresent() ? peak : trough).timeS();
    }
}
