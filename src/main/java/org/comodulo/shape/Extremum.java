package org.comodulo.shape;

/** The two turning points of a cycle, each with the flank that follows it. */
public enum Extremum {
    PEAK("peak", "decay", 1),
    TROUGH("trough", "rise", -1);

    private final String word;
    private final String flank;
    private final int sign;

    Extremum(String word, String flank, int sign) {
        this.word = word;
        this.flank = flank;
        this.sign = sign;
    }

    /** The name of the flank that follows. */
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
