package org.comodulo.coupling.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.comodulo.dsp.Analytic;

/** The 18 equal phase bins, from -π, and Tort's index of a histogram over them. */
public final class PhaseBins {
    public static final int COUNT = 18;

    private static final double LOG_COUNT = Math.log(COUNT);

    private static final double[] EDGE_COS =
            IntStream.rangeClosed(0, COUNT).mapToDouble(k -> Math.cos(edge(k))).toArray();
    private static final double[] EDGE_SIN =
            IntStream.rangeClosed(0, COUNT).mapToDouble(k -> Math.sin(edge(k))).toArray();

    private PhaseBins() {}

    private static double edge(int k) {
        return -Math.PI + k * 2 * Math.PI / COUNT;
    }

    /** The bin of each sample. Most lie in the last sample's bin or the next, which needs no arctangent. */
    public static byte[] of(Analytic slow) {
        byte[] bins = new byte[slow.length()];
        int bin = 0;
        for (int i = 0; i < bins.length; i++) {
            if (!holds(bin, slow.re(i), slow.im(i))) {
                bin = (bin + 1) % COUNT;
                if (!holds(bin, slow.re(i), slow.im(i))) {
                    bin = (int) ((slow.phase(i) + Math.PI) / (2 * Math.PI) * COUNT) % COUNT;
                }
            }
            bins[i] = (byte) bin;
        }
        return bins;
    }

    private static boolean holds(int bin, double re, double im) {
        return EDGE_COS[bin] * im >= EDGE_SIN[bin] * re && EDGE_COS[bin + 1] * im < EDGE_SIN[bin + 1] * re;
    }

    /** The mean amplitude in each bin; NaN in an empty one. */
    public static double[] means(byte[] bins, float[] amplitude) {
        Runs runs = Runs.of(bins);
        double[] means = runs.totals(runningSums(amplitude));
        Arrays.setAll(means, bin -> means[bin] / runs.counts()[bin]);
        return means;
    }

    /** The sum of the values before each time, from 0 to the length. */
    public static double[] runningSums(float[] values) {
        double[] sums = new double[values.length + 1];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            sums[i + 1] = sum;
        }
        return sums;
    }

    /** A phase as its stays in one bin, each by the time just after it. An envelope then costs a step for each stay. */
    public record Runs(byte[] bins, int[] ends, int[] counts) {
        public static Runs of(byte[] bins) {
            int[] ends = new int[bins.length];
            int[] counts = new int[COUNT];
            int runs = 0;
            for (int time = 1; time <= bins.length; time++) {
                if (time == bins.length || bins[time] != bins[time - 1]) {
                    counts[bins[time - 1]] += time - (runs == 0 ? 0 : ends[runs - 1]);
                    ends[runs++] = time;
                }
            }
            return new Runs(bins, Arrays.copyOf(ends, runs), counts);
        }

        /** The summed amplitude in each bin, from its {@link #runningSums}. */
        public double[] totals(double[] sums) {
            double[] totals = new double[COUNT];
            int start = 0;
            for (int end : ends) {
                totals[bins[start]] += sums[end] - sums[start];
                start = end;
            }
            return totals;
        }
    }

    /** {@code 1 + ΣP·ln P / ln 18}, arranged to be exactly 0 for a flat histogram and exactly 1 for a single bin. */
    public static double tortIndex(double[] means) {
        double largest = 0;
        for (double mean : means) {
            largest = mean <= largest ? largest : mean;
        }
        double total = 0;
        for (double mean : means) {
            total += mean / largest;
        }
        double divergence = 0;
        for (double mean : means) {
            double fraction = mean / largest / total;
            divergence += fraction <= 0 ? 0 : fraction * log(fraction * COUNT);
        }
        return Math.max(0, divergence / LOG_COUNT);
    }

    /** Near 1, where nearly all of a surrogate's bins lie, six terms of a series are as good as the library's logarithm and faster. */
    private static double log(double ratio) {
        double z = (ratio - 1) / (ratio + 1);
        double s = z * z;
        return s > 0.005
                ? Math.log(ratio)
                : 2 * z * (1 + s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9 + s / 11)))));
    }
}
