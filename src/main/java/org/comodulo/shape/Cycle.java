package org.comodulo.shape;

/**
 * A peak and the trough after it. At the ends of a clean piece either may be {@link Point#ABSENT}.
 *
 * @param piece which clean piece it lies in, from 0
 * @param slowAmplitude the mean of the slow band's envelope over the cycle
 */
public record Cycle(int piece, Point peak, Point trough, double slowAmplitude) {
    /**
     * One extremum of the raw signal.
     *
     * @param sample its index in the piece
     * @param steepnessPerMs that of the flank to the next extremum; NaN if there is none
     * @param fastAmplitude the fast envelope there; NaN without a fast band
     */
    public record Point(int sample, double timeS, double sharpness, double steepnessPerMs, double fastAmplitude) {
        public static final Point ABSENT = new Point(-1, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        public boolean isPresent() {
            return sample >= 0;
        }
    }

    public Point at(Extremum kind) {
        return kind == Extremum.PEAK ? peak : trough;
    }

    /** The time of its first extremum. */
    public double timeS() {
        return (peak.isPresent() ? peak : trough).timeS();
    }
}
