package org.comodulo.shape;

/** The two turning points of a cycle, each with the flank that follows it. */
public enum Extremum {
    /** The signal's maximum while the phase band is positive. A decay follows it. */
    PEAK("peak", "decay", 1),
    /** The signal's minimum while the phase band is negative. A rise follows it. */
    TROUGH("trough", "rise", -1);

    private final String word;
    private final String flank;
    private final int sign;

    Extremum(String word, String flank, int sign) {
        this.word = word;
        this.flank = flank;
        this.sign = sign;
    }

    /** {@return the name of the flank that follows: "decay" or "rise"} */
    public String flank() {
        return flank;
    }

    int sign() {
        return sign;
    }

    @Override
    public String toString() {
        return word;
    }
}
