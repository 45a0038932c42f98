package org.comodulo.stats;

import java.util.Arrays;
import java.util.List;

/**
 * The cluster-mass test of a map (Maris and Oostenveld, 2007). A cell is a candidate if it lies above the 95th
 * percentile of its value and surrogates together. Candidates that share an edge form a cluster, whose mass is the sum
 * of their standardised scores. Each cluster is ranked among the largest masses of the draws.
 */
final class ClusterMass {
    private static final double CANDIDATE_FRACTION = 0.05;

    private ClusterMass() {}

    /**
     * The p of each cell's cluster: 1 for a cell in no cluster, and NaN for an untestable one, which joins none.
     *
     * @param cells row by row, each with the same draws
     */
    static double[] p(List<NullDistribution> cells, int columns) {
        int draws = cells.stream()
                .filter(NullDistribution::isTestable)
                .mapToInt(cell -> cell.surrogates().length)
                .findFirst()
                .orElse(0);
        // The observed map is the last. A score of 0 marks a cell that is not a candidate.
        float[][] scores = new float[draws + 1][cells.size()];
        int candidates = (int) Math.max(1, CANDIDATE_FRACTION * (draws + 1) + 1e-9);
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cells.get(cell).isTestable()) {
                double[] standard = cells.get(cell).standardisedTogether();
                double[] sorted = standard.clone();
                Arrays.sort(sorted);
                double threshold = Math.max(0, sorted[draws - candidates]);
                for (int draw = 0; draw <= draws; draw++) {
                    scores[draw][cell] = standard[draw] > threshold ? (float) standard[draw] : 0;
                }
            }
        }
        double[] largest = new double[draws];
        Arrays.setAll(
                largest,
                draw -> Arrays.stream(masses(scores[draw], columns)).max().orElse(0));
        double[] observed = masses(scores[draws], columns);
        double[] p = new double[cells.size()];
        Arrays.setAll(
                p,
                cell -> cells.get(cell).isTestable() ? new NullDistribution(observed[cell], largest).p() : Double.NaN);
        return p;
    }

    /** The mass of each cell's cluster, or 0 where it has none. */
    static double[] masses(float[] scores, int columns) {
        double[] masses = new double[scores.length];
        boolean[] taken = new boolean[scores.length];
        int[] members = new int[scores.length];
        for (int seed = 0; seed < scores.length; seed++) {
            if (scores[seed] == 0 || taken[seed]) {
                continue;
            }
            taken[seed] = true;
            members[0] = seed;
            int size = 1;
            double mass = 0;
            for (int next = 0; next < size; next++) {
                int cell = members[next];
                mass += scores[cell];
                int left = cell % columns == 0 ? -1 : cell - 1;
                int right = (cell + 1) % columns == 0 ? -1 : cell + 1;
                for (int other : new int[] {cell - columns, cell + columns, left, right}) {
                    if (other >= 0 && other < scores.length && scores[other] > 0 && !taken[other]) {
                        taken[other] = true;
                        members[size++] = other;
                    }
                }
            }
            for (int i = 0; i < size; i++) {
                masses[members[i]] = mass;
            }
        }
        return masses;
    }
}
