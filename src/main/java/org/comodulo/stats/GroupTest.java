package org.comodulo.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Two-sided tests of one value for each subject in two levels.
 *
 * @param t the paired t or Welch's t, which is positive where A is larger
 * @param pRank from Wilcoxon's signed ranks or from Mann and Whitney's U. It is exact below 50 subjects to a level
 *     unless values tie.
 * @param pPermutation from the absolute t under each relabelling
 * @param effect the mean of A minus the mean of B
 * @param ci the 95% interval of the effect
 * @param cohenD the effect over the standard deviation of the differences, or over the pooled one
 */
public record GroupTest(
        double t, double df, double pT, double pRank, double pPermutation, double effect, Interval ci, double cohenD) {
    /** Tests finite values. With under two subjects in a level, or values that do not vary, only the effect is given. */
    public static GroupTest of(double[] a, double[] b, Relabellings relabellings) {
        boolean paired = relabellings.isPaired();
        double effect = StatUtils.mean(a) - StatUtils.mean(b);
        GroupTest untested = new GroupTest(
                Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, effect, Interval.NONE, Double.NaN);
        if (Math.min(a.length, b.length) < 2) {
            return untested;
        }
        GroupT statistic = new GroupT(asCells(a), asCells(b), paired);
        double t = statistic.of(relabellings.observed())[0];
        if (Double.isNaN(t)) {
            return untested;
        }
        double[] sizes = IntStream.range(0, relabellings.count())
                .mapToDouble(i -> Math.abs(statistic.of(relabellings.get(i))[0]))
                .toArray();
        double partA = StatUtils.variance(a) / a.length;
        double partB = StatUtils.variance(b) / b.length;
        double error = paired ? Mean.ofDifferences(a, b).error() : Math.sqrt(partA + partB);
        double df = paired
                ? a.length - 1
                : Math.pow(partA + partB, 2) / (partA * partA / (a.length - 1) + partB * partB / (b.length - 1));
        double sd = paired
                ? error * Math.sqrt(a.length)
                : Math.sqrt((partA * a.length * (a.length - 1) + partB * b.length * (b.length - 1))
                        / (a.length + b.length - 2));
        TDistribution student = new TDistribution(null, df);
        double half = error * student.inverseCumulativeProbability(0.975);
        return new GroupTest(
                t,
                df,
                2 * student.cumulativeProbability(-Math.abs(t)),
                rankP(a, b, paired),
                relabellings.p(Math.abs(t), sizes),
                effect,
                new Interval(effect - half, effect + half),
                effect / sd);
    }

    private static double[][] asCells(double[] values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    /** Pairs that do not differ are dropped, as Wilcoxon did. */
    private static double rankP(double[] a, double[] b, boolean paired) {
        if (!paired) {
            return MannWhitneyUTest.withDefaults().test(a, b).getPValue();
        }
        return WilcoxonSignedRankTest.withDefaults()
                .test(IntStream.range(0, a.length)
                        .mapToDouble(i -> a[i] - b[i])
                        .filter(difference -> difference != 0)
                        .toArray())
                .getPValue();
    }
}
