package org.comodulo.coupling;

import java.util.stream.IntStream;
import org.comodulo.stats.Design;

/**
 * The three GLMs of Nadalin et al. (2019). Each models the envelope of the amplitude band as gamma distributed, with a
 * log link and no further intercept. Below, φ is the phase of the phase band and A_low is its amplitude.
 *
 * <p>Given two conditions, each has its own splines, constant and slope on A_low, and the two share the sine and cosine
 * terms. That spans the same space as the paper's equations 9 and 10.
 */
public enum GlmModel {
    /** Periodic Catmull-Rom splines of φ. */
    PHASE("phase model"),
    /** A constant and A_low. */
    AMPLITUDE("amplitude model"),
    /** The splines, A_low, A_low·sin φ and A_low·cos φ. */
    FULL("full model");

    private static final int KNOTS_PER_ROW = 4;

    private final String label;

    GlmModel(String label) {
        this.label = label;
    }

    /** {@return the model's name for a legend, such as "phase model"} */
    public String label() {
        return label;
    }

    int columns(int splines, int conditions) {
        return ownColumns(splines) * conditions + (this == FULL ? 2 : 0);
    }

    /** The columns that each condition has to itself; the last is its slope on A_low, where there is one. */
    int ownColumns(int splines) {
        return switch (this) {
            case PHASE -> splines;
            case AMPLITUDE -> 2;
            case FULL -> splines + 1;
        };
    }

    /** The knot at or before a phase, with the knots spread evenly from 0 to 2π. */
    int knot(int splines, double phase) {
        return this == AMPLITUDE ? 0 : Math.floorMod((int) Math.floor(phase / (2 * Math.PI) * splines), splines);
    }

    /** The columns that a row uses: for the splines, those of the two knots on each side. */
    int[] used(int splines, int conditions, int condition, int knot) {
        int first = ownColumns(splines) * condition;
        if (this == AMPLITUDE) {
            return new int[] {first, first + 1};
        }
        int shared = ownColumns(splines) * conditions;
        IntStream near = IntStream.range(-1, KNOTS_PER_ROW - 1).map(k -> first + Math.floorMod(knot + k, splines));
        return (this == PHASE ? near : IntStream.concat(near, IntStream.of(first + splines, shared, shared + 1)))
                .toArray();
    }

    /** Writes a row's values, in the order of {@link #used}. */
    void fill(double[] values, int splines, double phase, double aLow, double sinTerm, double cosTerm) {
        if (this == AMPLITUDE) {
            values[0] = 1;
            values[1] = aLow;
            return;
        }
        double position = phase / (2 * Math.PI) * splines;
        double u = position - Math.floor(position);
        values[0] = u * (-0.5 + u * (1 - 0.5 * u));
        values[1] = 1 + u * u * (-2.5 + 1.5 * u);
        values[2] = u * (0.5 + u * (2 - 1.5 * u));
        values[3] = u * u * (-0.5 + 0.5 * u);
        if (this == FULL) {
            values[4] = aLow;
            values[5] = sinTerm;
            values[6] = cosTerm;
        }
    }

    Design.Row row(int splines, int conditions, int condition, double phase, double aLow) {
        int[] columns = used(splines, conditions, condition, knot(splines, phase));
        double[] values = new double[columns.length];
        fill(values, splines, phase, aLow, aLow * Math.sin(phase), aLow * Math.cos(phase));
        return new Design.Row(columns, values);
    }
}
