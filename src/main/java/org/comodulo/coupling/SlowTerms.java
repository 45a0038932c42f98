package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.dsp.Analytic;
import org.comodulo.stats.Design;
import org.comodulo.stats.Quantiles;

/**
 * The slow band as the gamma models see it. Its amplitude, A_low, is in multiples of {@code unit}, its mean, so that
 * the fits are the same at any scale.
 *
 * @param ends where each condition's samples end; the conditions follow one another
 * @param levels each condition's own A_low, so that no surface is taken beyond its data
 * @param covariate a further term at each sample, which is 0 on the surfaces; empty if there is none
 */
record SlowTerms(Analytic slow, float[] phase, int[] ends, double unit, List<Levels> levels, double[] covariate) {
    /** The 5th and 95th percentiles of A_low, between which the surfaces lie, and its mean. */
    record Levels(double lowest, double mean, double highest) {}

    /** The surfaces are compared at this many phases from -π to π, both included. */
    static final int PHASES = 100;

    /** A place on the surfaces. */
    record Point(int condition, double phase, double aLow) {}

    static SlowTerms of(Analytic slow) {
        return of(slow, new int[] {slow.length()});
    }

    static SlowTerms of(Analytic slow, int[] ends) {
        double[] amplitude = new double[slow.length()];
        float[] phase = slow.phases();
        for (int i = 0; i < phase.length; i++) {
            amplitude[i] = slow.magnitude(i);
            
        }
        double unit = Arrays.stream(amplitude).sum() / amplitude.length;
        List<Levels> levels = IntStream.range(0, ends.length)
                .mapToObj(c -> Arrays.copyOfRange(amplitude, c == 0 ? 0 : ends[c - 1], ends[c]))
                .map(own -> new Levels(
                        Quantiles.of(own, 0.05) / unit,
                        Arrays.stream(own).sum() / own.length / unit,
                        Quantiles.of(own, 0.95) / unit))
                .toList();
        return new SlowTerms(slow, phase, ends, unit, levels, new double[0]);
    }

    SlowTerms withCovariate(double[] values) {
        return new SlowTerms(slow, phase, ends, unit, levels, values);
    }

    int conditions() {
        return ends.length;
    }

    double aLow(int sample) {
        return slow.magnitude(sample) / unit;
    }

    /** The model's design over every {@code stride}th sample. Any covariate has the last column. */
    Design design(GlmModel model, int splines, int stride) {
        int rows = (phase.length + stride - 1) / stride;
        int[] groupOf = new int[rows];
        int[] sizes = new int[conditions() * splines];
        int condition = 0;
        for (int row = 0; row < rows; row++) {
            while (row * stride >= ends[condition]) {
                condition++;
            }
            groupOf[row] = condition * splines + model.knot(splines, phase[row * stride]);
            sizes[groupOf[row]]++;
        }
        int own = model.columns(splines, conditions());
        int all = own + (covariate.length > 0 ? 1 : 0);
        List<Design.Group> groups = IntStream.range(0, sizes.length)
                .mapToObj(g -> {
                    int[] columns = IntStream.concat(
                                    Arrays.stream(model.used(splines, conditions(), g / splines, g % splines)),
                                    IntStream.range(own, all))
                            .toArray();
                    return new Design.Group(columns, new int[sizes[g]], new double[columns.length][sizes[g]]);
                })
                .toList();
        int[] filled = new int[sizes.length];
        double[] values = new double[groups.get(0).columns().length];
        for (int row = 0; row < rows; row++) {
            int sample = row * stride;
            model.fill(values, splines, phase[sample], aLow(sample), slow.im(sample) / unit, slow.re(sample) / unit);
            if (all > own) {
                values[values.length - 1] = covariate[sample];
            }
            Design.Group group = groups.get(groupOf[row]);
            int at = filled[groupOf[row]]++;
            group.rows()[at] = row;
            for (int k = 0; k < values.length; k++) {
                group.values()[k][at] = values[k];
            }
        }
        return new Design(
                all, groups.stream().filter(group -> group.rows().length > 0).toList());
    }

    static double gridPhase(int index) {
        return -Math.PI + 2 * Math.PI * index / (PHASES - 1);
    }

    /**
     * The places where two surfaces can be farthest apart. The log of their ratio is linear in A_low, so these are the
     * two ends of its range.
     */
    List<Point> edgePoints() {
        List<Point> points = new ArrayList<>();
        for (int condition = 0; condition < conditions(); condition++) {
            for (int i = 0; i < PHASES; i++) {
                points.add(
                        new Point(condition, gridPhase(i), levels.get(condition).lowest()));
                points.add(
                        new Point(condition, gridPhase(i), levels.get(condition).highest()));
            }
        }
        return points;
    }
}
