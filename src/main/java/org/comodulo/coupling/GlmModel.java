package org.comodulo.coupling;

import java.util.Arrays;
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
        int[] used = new int[this == PHASE ? KNOTS_PER_ROW : KNOTS_PER_ROW + 3];
        for (int k = 0; k < KNOTS_PER_ROW; k++) {
            used[k] = first + Math.floorMod(knot + k - 1, splines);
        }
        if (this == FULL) {
            used[4] = first + splines;
            used[5] = shared;
            used[6] = shared + 1;
        }
        return used;
    }

    /** What the models are functions of, for some rows. The last two are A_low times the sine and the cosine of the phase. */
    record Terms(double[] phase, double[] aLow, double[] sinTerm, double[] cosTerm) {}

    /** Writes the rows' values, as {@code values[k][row]} with k in the order of {@link #used}. */
    void fill(double[][] values, int splines, Terms terms) {
        if (this == AMPLITUDE) {
            Arrays.fill(values[0], 1);
            values[1] = terms.aLow();
            return;
        }
        fillSplines(values, splines, terms.phase());
        if (this == FULL) {
            values[4] = terms.aLow();
            values[5] = terms.sinTerm();
            values[6] = terms.cosTerm();
        }
    }

    private static void fillSplines(double[][] values, int splines, double[] phase) {
        for (int i = 0; i < phase.length; i++) {
            double position = phase[i] / (2 * Math.PI) * splines;
            double u = position - Math.floor(position);
            values[0][i] = u * (-0.5 + u * (1 - 0.5 * u));
            values[1][i] = 1 + u * u * (-2.5 + 1.5 * u);
            values[2][i] = u * (0.5 + u * (2 - 1.5 * u));
            values[3][i] = u * u * (-0.5 + 0.5 * u);
        }
    }

    Design.Row row(int splines, int conditions, int condition, double phase, double aLow) {
        int[] columns = used(splines, conditions, condition, knot(splines, phase));
        double[][] values = new double[columns.length][1];
        fill(
                values,
                splines,
                new Terms(
                        new double[] {phase}, new double[] {aLow}, new double[] {aLow * Math.sin(phase)}, new double[] {
                            aLow * Math.cos(phase)
                        }));
        double[] row = new double[columns.length];
        for (int k = 0; k < row.length; k++) {
            row[k] = values[k][0];
        }
        return new Design.Row(columns, row);
    }
}
