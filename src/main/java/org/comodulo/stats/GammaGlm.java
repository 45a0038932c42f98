package org.comodulo.stats;

import java.util.Arrays;
import java.util.Optional;
import org.comodulo.dsp.Sums;
import org.jspecify.annotations.Nullable;

/**
 * A gamma regression with log link, by maximum likelihood, for one design and any number of responses.
 *
 * <p>With this family and link every weight of Fisher scoring is 1, so X'X is inverted once for all iterations and all
 * responses. Where scoring is slow, as for very skewed responses, Newton's method takes over. A step that lowers the
 * likelihood is halved. Responses should be scaled to a mean near 1, where the iteration starts.
 */
public final class GammaGlm {
    /** Stops once a step changes the linear predictor by less than this, as a root mean square. */
    public static final double PRECISE = 1e-8;

    /** The same for values, which is about as close as single precision comes. */
    public static final double CLOSE = 2e-6;

    /** The same for surrogates, whose own scatter is a hundred times larger. */
    public static final double ROUGH = 2e-4;

    private static final int SCORING_STEPS = 6;
    private static final int MAX_STEPS = 100;

    /** Below this size, five terms of the exponential's series are good to 3e-7. */
    private static final double SMALL = 0.25;

    private final Design design;
    private final double @Nullable [][] inverse;
    private final double[] columnSums;
    private final @Nullable QuickScoring quick;

    public GammaGlm(Design design) {
        this.design = design;
        inverse = design.rows() > design.columns() ? Design.inverse(design.information(null, 1, row -> 0)[0]) : null;
        quick = inverse == null ? null : new QuickScoring(design, inverse);
        columnSums = new double[design.columns()];
        for (Design.Group group : design.groups()) {
            for (int k = 0; k < group.columns().length; k++) {
                columnSums[group.columns()[k]] += Sums.of(group.values()[k]);
            }
        }
    }

    /** The coefficients alone, for a tolerance no finer than {@link #CLOSE}. They mostly come from the quick iteration. */
    public Optional<double[]> coefficients(float[] response, double tolerance) {
        double[] found = quick == null ? null : quick.fit(response, tolerance);
        return found != null
                ? Optional.of(found)
                : fit(response, null, tolerance).map(GammaFit::coefficients);
    }

    /** Fits positive responses, one for each row. Empty if the design is singular or the fit does not converge. */
    public Optional<GammaFit> fit(float[] response, double tolerance) {
        double[] found = quick == null ? null : quick.fit(response, Math.max(CLOSE, tolerance));
        if (inverse == null || found == null || tolerance < CLOSE) {
            return fit(response, found, tolerance);
        }
        double[][] y = gather(response);
        double[][] ratios = Arrays.stream(y).map(double[]::clone).toArray(double[][]::new);
        updateRatios(found, y, ratios, false);
        return Optional.of(new GammaFit(design, inverse, found, ratios));
    }

    /** The plain iteration, in double precision, from some coefficients or else from 0. */
    Optional<GammaFit> fit(float[] response, double @Nullable [] start, double tolerance) {
        if (inverse == null) {
            return Optional.empty();
        }
        double[][] y = gather(response);
        double[][] ratios = Arrays.stream(y).map(double[]::clone).toArray(double[][]::new);
        double[] beta = start == null ? new double[design.columns()] : start;
        if (start != null) {
            updateRatios(beta, y, ratios, tolerance >= ROUGH);
        }
        double loss = loss(beta, ratios);
        for (int step = 0; step < MAX_STEPS; step++) {
            double[][] curvature =
                    step < SCORING_STEPS ? inverse : Design.inverse(design.information(ratios, 1, row -> 0)[0]);
            double[] score = score(ratios);
            double[] move = Design.times(curvature == null ? inverse : curvature, score);
            double size = Math.sqrt(Math.abs(Design.dot(move, score)) / design.rows());
            if (!Double.isFinite(size)) {
                return Optional.empty();
            }
            if (size < tolerance) {
                return Optional.of(new GammaFit(design, inverse, moved(beta, move, 1), ratios));
            }
            double[] from = beta;
            double before = loss;
            for (double share = 1;
                    share == 1 || (!(loss <= before + 1e-12 * design.rows()) && share > 1e-12);
                    share /= 2) {
                beta = moved(from, move, share);
                updateRatios(beta, y, ratios, tolerance >= ROUGH);
                loss = loss(beta, ratios);
            }
        }
        return Optional.empty();
    }

    private static double[] moved(double[] beta, double[] move, double share) {
        double[] moved = new double[beta.length];
        Arrays.setAll(moved, j -> beta[j] + share * move[j]);
        return moved;
    }

    private double[][] gather(float[] response) {
        double[][] y = new double[design.groups().size()][];
        for (int g = 0; g < y.length; g++) {
            int[] rows = design.groups().get(g).rows();
            y[g] = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                y[g][i] = response[rows[i]];
            }
        }
        return y;
    }

    /** Sets each ratio to y over its fitted mean. */
    private void updateRatios(double[] beta, double[][] y, double[][] ratios, boolean rough) {
        for (int g = 0; g < y.length; g++) {
            Design.Group group = design.groups().get(g);
            double[] out = ratios[g];
            Arrays.fill(out, 0);
            for (int k = 0; k < group.columns().length; k++) {
                subtract(out, beta[group.columns()[k]], group.values()[k]);
            }
            for (int i = 0; i < out.length; i++) {
                double x = out[i];
                out[i] = y[g][i]
                        * (rough && Math.abs(x) < SMALL
                                ? 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))))
                                : Math.exp(x));
            }
        }
    }

    private static void subtract(double[] from, double factor, double[] values) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= factor * values[i];
        }
    }

    /** The negative log-likelihood but for constants: the sum of y/μ + ln μ. */
    private double loss(double[] beta, double[][] ratios) {
        double loss = Design.dot(beta, columnSums);
        for (double[] group : ratios) {
            for (double ratio : group) {
                loss += ratio;
            }
        }
        return loss;
    }

    /** X'(y/μ − 1). */
    private double[] score(double[][] ratios) {
        double[] score = Arrays.stream(columnSums).map(sum -> -sum).toArray();
        for (int g = 0; g < ratios.length; g++) {
            Design.Group group = design.groups().get(g);
            for (int k = 0; k < group.columns().length; k++) {
                score[group.columns()[k]] += Design.dot(group.values()[k], ratios[g]);
            }
        }
        return score;
    }
}
