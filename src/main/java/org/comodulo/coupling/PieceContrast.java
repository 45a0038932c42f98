package org.comodulo.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.comodulo.coupling.numeric.Memory;
import org.comodulo.dsp.Work;
import org.comodulo.stats.Contrast;
import org.comodulo.stats.NullDistribution;
import org.comodulo.stats.Seeds;

/**
 * Tests whether two series of consecutive pieces differ in their means. The statistic is Welch's t, with its variance
 * multiplied by {@code (1 + r)/(1 − r)}, where r is the correlation of neighbouring pieces about their condition's mean.
 * Every permutation estimates r again, so the test is exact for independent pieces and allows for a drift.
 *
 * @param difference the mean of A minus that of B
 * @param t NaN where a condition has fewer than {@link Pieces#FEWEST} values, or nothing varies
 */
record PieceContrast(double difference, double t, NullDistribution permuted) {
    private static final double MOST_CORRELATION = 0.9;

    /** Runs every test on the same permutations, so that {@link Correction#MAX} applies. NaN marks a piece that has no value. */
    static List<PieceContrast> of(List<Contrast.Values> tests, int permutations, long seed, Work work) {
        Memory.requireRoomForSurrogates(tests.size(), permutations);
        int placesA = tests.stream().mapToInt(test -> test.a().length).max().orElseThrow();
        int places =
                placesA + tests.stream().mapToInt(test -> test.b().length).max().orElseThrow();
        List<Series> series =
                tests.stream().map(test -> Series.of(test, placesA, places)).toList();
        int[] inOrder = IntStream.range(0, places).toArray();
        double[][] sizes = new double[tests.size()][permutations];
        work.forEach(permutations, draw -> {
            int[] order = ArraySampler.shuffle(Seeds.stream(seed, draw), inOrder.clone());
            for (int i = 0; i < sizes.length; i++) {
                double t = series.get(i).t(order);
                sizes[i][draw] = Double.isNaN(t) ? 0 : Math.abs(t);
            }
        });
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> {
                    double t = series.get(i).t(inOrder);
                    return new PieceContrast(
                            Contrast.mean(tests.get(i).a())
                                    - Contrast.mean(tests.get(i).b()),
                            t,
                            new NullDistribution(Math.abs(t), sizes[i]));
                })
                .toList();
    }

    /** The values of one test, each in the place that it has in every test. */
    private record Series(double[] values, int countA, int countB) {
        static Series of(Contrast.Values test, int placesA, int places) {
            double[] values = new double[places];
            Arrays.fill(values, Double.NaN);
            System.arraycopy(test.a(), 0, values, 0, test.a().length);
            System.arraycopy(test.b(), 0, values, placesA, test.b().length);
            return new Series(values, count(test.a()), count(test.b()));
        }

        /** Of the values in this order, the first {@code countA} stand for A. */
        double t(int[] order) {
            if (Math.min(countA, countB) < Pieces.FEWEST) {
                return Double.NaN;
            }
            double[] ordered = new double[countA + countB];
            int filled = 0;
            for (int place : order) {
                if (Double.isFinite(values[place])) {
                    ordered[filled++] = values[place];
                }
            }
            Sums a = Sums.of(ordered, 0, countA);
            Sums b = Sums.of(ordered, countA, ordered.length);
            double seen = (a.products() + b.products()) / (a.squares() + b.squares());
            // Taking out two means biases a short series' correlation downward by about this much.
            double r = Math.max(0, Math.min(MOST_CORRELATION, seen + (2 + 4 * seen) / (ordered.length - 2)));
            double variance = a.squares() / countA / (countA - 1) + b.squares() / countB / (countB - 1);
            return variance > 0 ? (a.mean() - b.mean()) / Math.sqrt(variance * (1 + r) / (1 - r)) : Double.NaN;
        }
    }

    /** A mean, with the sums of the squares about it and of the products of neighbours. */
    private record Sums(double mean, double squares, double products) {
        static Sums of(double[] values, int from, int to) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += values[i];
            }
            double mean = sum / (to - from);
            double squares = 0;
            double products = 0;
            for (int i = from; i < to; i++) {
                squares += (values[i] - mean) * (values[i] - mean);
                products += i > from ? (values[i] - mean) * (values[i - 1] - mean) : 0;
            }
            return new Sums(mean, squares, products);
        }
    }

    static int count(double[] values) {
        return (int) Arrays.stream(values).filter(Double::isFinite).count();
    }
}
