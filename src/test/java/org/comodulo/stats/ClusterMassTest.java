package org.comodulo.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClusterMassTest {
    private static final int OBSERVED = 19;

    /** A cell that is 1 in one of its 19 draws, or as observed, and otherwise 0. That one has a score of √19. */
    private static NullDistribution highIn(int draw) {
        double[] surrogates = new double[OBSERVED];
        Arrays.setAll(surrogates, i -> i == draw ? 1 : 0);
        return new NullDistribution(draw == OBSERVED ? 1 : 0, surrogates);
    }

    /**
     * In a map of 3 by 4, the observed clusters are three cells, one cell that touches them only at a corner, and one
     * that follows them only across the end of a row. Draw 0 has a cluster of two, and draws 1 to 4 of one each.
     */
    @Test
    void aClusterIsRankedAmongTheLargestOfEachDraw() {
        NullDistribution masked = new NullDistribution(Double.NaN, new double[0]);
        List<NullDistribution> cells = List.of(
                highIn(0),
                highIn(0),
                highIn(OBSERVED),
                highIn(OBSERVED),
                highIn(OBSERVED),
                highIn(1),
                masked,
                highIn(OBSERVED),
                highIn(2),
                highIn(3),
                highIn(OBSERVED),
                highIn(4));
        assertThat(Correction.CLUSTER.apply(cells, 4))
                .containsExactly(1, 1, 0.05, 0.05, 0.3, 1, Double.NaN, 0.05, 1, 1, 0.3, 1);
    }
}
