package org.comodulo.io;

/** The unit of a file's time stamps. */
public enum TimeScale {
    S(1),
    MS(1e3),
    US(1e6);

    private final double perSecond;

    TimeScale(double perSecond) {
        this.perSecond = perSecond;
    }

    /** How many of this unit make a second. */
    public double perSecond() {
        return perSecond;
    }
}
