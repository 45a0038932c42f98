package org.comodulo.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Ways of allowing for the many cells of a map. */
public enum Correction {
    /**
     * Ranks each cell among the per-draw maxima of the map, each cell first standardised over its observed value and
     * its surrogates together. Every cell must have used the same draws.
     */
    MAX,
    /** Benjamini and Hochberg's false discovery rate. */
    FDR,
    BONFERRONI,
    NONE,
    /**
     * Tests clusters of neighbouring cells by their summed scores, and gives every cell the p of its cluster. It finds weak,
     * broad coupling that {@link #MAX} misses, but does not say that any one cell is coupled. Every cell must have used
     * the same draws.
     */
    CLUSTER;

    /** The corrected p of each test, taken as one row of a map. An untestable one gets NaN and is not counted among the tests. */
    public double[] apply(List<NullDistribution> tests) {
        return apply(tests, tests.size());
    }

    /**
     * The same for a map.
     *
     * @param tests row by row
     * @param columns the length of a row, which tells {@link #CLUSTER} which cells are neighbours
     */
    public double[] apply(List<NullDistribution> tests, int columns) {
        if (this == CLUSTER) {
            return ClusterMass.p(tests, columns);
        }
        int[] testable = IntStream.range(0, tests.size())
                .filter(i -> tests.get(i).isTestable())
                .toArray();
        List<NullDistribution> family =
                Arrays.stream(testable).mapToObj(tests::get).toList();
        double[] p = family.stream().mapToDouble(NullDistribution::p).toArray();
        double[] corrected = switch (this) {
            case MAX -> againstMaxima(family);
            case FDR -> stepUp(p);
            case BONFERRONI ->
                Arrays.stream(p).map(value -> Math.min(1, value * p.length)).toArray();
            default -> p;
        };
        double[] all = new double[tests.size()];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < testable.length; i++) {
            all[testable[i]] = corrected[i];
        }
        return all;
    }

    /** The correction to use where the tests are not the cells of a map: this one, or {@link #MAX} for {@link #CLUSTER}. */
    public Correction outsideMaps() {
        return this == CLUSTER ? MAX : this;
    }

    /** The fewest surrogates with which one test out of so many can reach the level on its own. */
    public long surrogatesNeeded(int tests, double level) {
        int divisor = this == FDR || this == BONFERRONI ? tests : 1;
        return (long) Math.ceil(divisor / level - 1e-9) - 1;
    }

    private static double[] againstMaxima(List<NullDistribution> family) {
        int draws = family.isEmpty() ? 0 : family.get(0).surrogates().length;
        double[] maxima = new double[draws];
        Arrays.fill(maxima, Double.NEGATIVE_INFINITY);
        double[] scores = new double[family.size()];
        for (int i = 0; i < scores.length; i++) {
            double[] standard = family.get(i).standardisedTogether();
            for (int draw = 0; draw < draws; draw++) {
                maxima[draw] = Math.max(maxima[draw], standard[draw]);
            }
            scores[i] = standard[draws];
        }
        return Arrays.stream(scores)
                .map(score -> new NullDistribution(score, maxima).p())
                .toArray();
    }

    private static double[] stepUp(double[] p) {
        List<Integer> ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] corrected = new double[p.length];
        double least = 1;
        for (int rank = p.length; rank >= 1; rank--) {
            int i = ascending.get(rank - 1);
            least = Math.min(least, p[i] * p.length / rank);
            corrected[i] = least;
        }
        return corrected;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
