package org.comodulo.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.distribution.TDistribution;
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
    /** Tests maps that are indexed {@code [subject][cell]}, with this many cells to a row. Each level needs two subjects. */
    public static GroupClusters of(double[][] a, double[][] b, int columns, Relabellings relabellings, Work work) {
        GroupT statistic = new GroupT(a, b, relabellings.isPaired());
        double threshold = new TDistribution(null, relabellings.isPaired() ? a.length - 1 : a.length + b.length - 2).inverseCumulativeProbability(0.975);
        double[] largest = new double[relabellings.count()];
        work.forEach(largest.length, i -> largest[i] = StatUtils.max(masses(statistic.of(relabellings.get(i)), threshold, columns)));
        double[] t = statistic.of(relabellings.observed());
        double[] mass = masses(t, threshold, columns);
        Map<Double, Double> byMass = new HashMap<>();
        return new GroupClusters(t, IntStream.range(0, t.length)
                .mapToDouble(cell -> Double.isNaN(t[cell]) ? Double.NaN : byMass.computeIfAbsent(mass[cell], own -> relabellings.p(own, largest))).toArray(), mass);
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
