package org.comodulo.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.comodulo.dsp.Work;

/**
 * The cluster-mass permutation test of maps over subjects (Maris and Oostenveld, 2007). Cells whose t passes the
 * two-sided 5% threshold are joined along their edges to those of the same sign. A cluster's mass is its summed absolute t,
 * and is ranked among the largest mass of each relabelling.
 *
 * @param t each cell's t, which is NaN where a subject has no value
 * @param p the p of each cell's cluster: 1 for a cell in none, and NaN where t is
 * @param mass the mass of each cell's cluster, or 0
 */
public record GroupClusters(double[] t, double[] p, double[] mass) {
    private static final double NORMAL_THRESHOLD = 1.96;

    /**
     * Tests maps that are indexed {@code [subject][cell]}, with this many cells to a row. Each level needs two subjects.
     *
     * @param unlike whether the levels differ in spread and skewness by their design, in which case the clusters are
     *     formed from scores that allow for that, in place of t
     */
    public static GroupClusters of(
            double[][] a, double[][] b, int columns, boolean unlike, Relabellings relabellings, Work work) {
        GroupT statistic = new GroupT(a, b, relabellings.isPaired());
        double threshold = unlike
                ? NORMAL_THRESHOLD
                : new TDistribution(null, relabellings.isPaired() ? a.length - 1 : a.length + b.length - 2)
                        .inverseCumulativeProbability(0.975);
        Function<boolean[], double[]> masses =
                labels -> masses(unlike ? statistic.scores(labels) : statistic.of(labels), threshold, columns);
        double[] largest = new double[relabellings.count()];
        work.forEach(largest.length, i -> largest[i] = StatUtils.max(masses.apply(relabellings.get(i))));
        double[] t = statistic.of(relabellings.observed());
        double[] mass = masses.apply(relabellings.observed());
        Map<Double, Double> byMass = new HashMap<>();
        return new GroupClusters(
                t,
                IntStream.range(0, t.length)
                        .mapToDouble(cell -> Double.isNaN(t[cell])
                                ? Double.NaN
                                : byMass.computeIfAbsent(mass[cell], own -> relabellings.p(own, largest)))
                        .toArray(),
                mass);
    }

    private static double[] masses(double[] t, double threshold, int columns) {
        float[] above = new float[t.length];
        float[] below = new float[t.length];
        for (int cell = 0; cell < t.length; cell++) {
            above[cell] = t[cell] > threshold ? (float) t[cell] : 0;
            below[cell] = -t[cell] > threshold ? (float) -t[cell] : 0;
        }
        double[] positive = ClusterMass.masses(above, columns);
        double[] negative = ClusterMass.masses(below, columns);
        Arrays.setAll(positive, cell -> positive[cell] + negative[cell]);
        return positive;
    }
}
