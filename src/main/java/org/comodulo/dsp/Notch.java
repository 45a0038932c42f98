package org.comodulo.dsp;

/** Removes mains hum and its harmonics: nothing passes within 0.5 Hz of a line, and everything beyond 1.5 Hz. */
public enum Notch {
    NONE(0),
    HZ_50(50),
    HZ_60(60);

    private final int mainsHz;

    Notch(int mainsHz) {
        this.mainsHz = mainsHz;
    }

    public int mainsHz() {
        return mainsHz;
    }

    /** How far to each side of a sample the notch draws on the signal. */
    public double reachS() {
        return Notches.NONE.withMains(this).reachS();
    }

    public double gainAt(double hz) {
        return Notches.NONE.withMains(this).gainAt(hz);
    }

    @Override
    public String toString() {
        return this == NONE ? "none" : Integer.toString(mainsHz);
    }
}
