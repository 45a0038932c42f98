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
    NONE;

    /** The corrected p of each test. An untestable one gets NaN and is not counted among the tests. */
    public double[] apply(List<NullDistribution> tests) {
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
            case NONE -> p;
        };
        double[] all = new double[tests.size()];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < testable.length; i++) {
            all[testable[i]] = corrected[i];
        }
        return all;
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
            double[] together = Arrays.copyOf(family.get(i).surrogates(), draws + 1);
            together[draws] = family.get(i).observed();
            Moments moments = Moments.of(together);
            double scale = moments.sd() > 0 ? 1 / moments.sd() : 0;
            for (int draw = 0; draw < draws; draw++) {
                maxima[draw] = Math.max(maxima[draw], (together[draw] - moments.mean()) * scale);
            }
            scores[i] = (together[draws] - moments.mean()) * scale;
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
