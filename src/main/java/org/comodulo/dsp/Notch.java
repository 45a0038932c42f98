package org.comodulo.dsp;

/** Removes mains hum and its harmonics: nothing passes within 0.5 Hz of a line, and everything beyond 1.5 Hz. */
public enum Notch {
    NONE(0),
    HZ_50(50),
    HZ_60(60);

    private static final double HALF_GAIN_HZ = 1;
    private static final double EDGE_HZ = 1;

    private final int mainsHz;

    Notch(int mainsHz) {
        this.mainsHz = mainsHz;
    }

    public int mainsHz() {
        return mainsHz;
    }

    /** How far to each side of a sample the notch draws on the signal. */
    public double reachS() {
        return this == NONE ? 0 : 1.5 / EDGE_HZ;
    }

    public double gainAt(double hz) {
        if (this == NONE) {
            return 1;
        }
        double lineHz = mainsHz * Math.max(1, Math.rint(hz / mainsHz));
        return ShapedGain.rise((Math.abs(hz - lineHz) - HALF_GAIN_HZ) / EDGE_HZ);
    }

    @Override
    public String toString() {
        return this == NONE ? "none" : Integer.toString(mainsHz);
    }
}
