package org.comodulo.io;

/** The unit of a file's time stamps. */
public enum TimeScale {
    /** Seconds. */
    S(1),
    /** Milliseconds. */
    MS(1e3),
    /** Microseconds. */
    US(1e6);

    private final double perSecond;

    TimeScale(double perSecond) {
        this.perSecond = perSecond;
    }

    /** {@return how many of this unit make a second} */
    public double perSecond() {
        return perSecond;
    }
}
