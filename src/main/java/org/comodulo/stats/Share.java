package org.comodulo.stats;

import java.util.Arrays;

/** How often something happened in independent runs. */
public record Share(int hits, int runs) {

    private static final double Z = 1.959964;

    /** Counts the values that are 1. */
    public static Share of(double[] outcomes) {
        return new Share(
                (int) Arrays.stream(outcomes).filter(outcome -> outcome == 1).count(), outcomes.length);
    }

    public double value() {
        return (double) hits / runs;
    }

    /** Wilson's 95% interval. */
    public Interval interval() {
        double half = Z * Math.sqrt(hits * (1 - value()) + Z * Z / 4);
        return new Interval(
                hits == 0 ? 0 : (hits + Z * Z / 2 - half) / (runs + Z * Z),
                hits == runs ? 1 : (hits + Z * Z / 2 + half) / (runs + Z * Z));
    }
}
