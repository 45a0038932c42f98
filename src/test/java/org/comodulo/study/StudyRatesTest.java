package org.comodulo.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.comodulo.batch.FileShare;
import org.comodulo.coupling.Grid;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.stats.GroupTest;
import org.comodulo.stats.Seeds;
import org.comodulo.study.table.TableFiles;
import org.comodulo.testing.Cohorts;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often a study of cohorts that do not differ finds a difference. It runs only under {@code mvn verify -Prates}. */
@Tag("rates")
class StudyRatesTest {
    private static final int RUNS = Integer.getInteger("comodulo.runs", 200);
    private static final int SUBJECTS = 8;

    @TempDir
    Path folder;

    /** Each test passes if it holds its level, since the limit lies three standard errors above that. */
    private void assertHoldsTheLevel(String name, boolean paired, BiFunction<Integer, Long, double[]> signal) {
        List<String> tests = List.of("t", "ranks", "permutations", "clusters", "correlation");
        int[] alarms = new int[tests.size()];
        for (int run = 0; run < RUNS; run++) {
            Cohorts cohort = new Cohorts(folder);
            for (int i = 0; i < 2 * SUBJECTS; i++) {
                int subject = paired ? i / 2 : i;
                cohort.add("s" + subject, i % 2 == 0 ? "a" : "b", subject, signal.apply(i, 1000L * (run + 1) + i));
            }
            Study study = Study.of(TableFiles.read(cohort.table(), null))
                    .with(StudyOptions.PHASE, new Band(6, 10))
                    .with(StudyOptions.AMPLITUDE, new Band(60, 100))
                    .with(StudyOptions.PHASE_GRID, new Grid(4, 12, 2))
                    .with(StudyOptions.AMPLITUDE_GRID, new Grid(40, 140, 20))
                    .with(StudyOptions.NO_CHECKS, true)
                    .with(StudyOptions.BY, "condition")
                    .with(StudyOptions.CORRELATE, "score")
                    .with(StudyOptions.PERMUTATIONS, 1000);
            StudyResult result = StudyResult.of(
                    study,
                    new Measuring(study, new RowCache(), soFar -> {}).run(FileShare.ALL, Work.withDefaults()),
                    Work.withDefaults());
            GroupTest test =
                    result.main().orElseThrow().comparison().orElseThrow().test();
            double[] p = {
                test.pT(),
                test.pRank(),
                test.pPermutation(),
                result.map().orElseThrow().p(),
                result.main().orElseThrow().correlations().orElseThrow().p()
            };
            Arrays.setAll(alarms, i -> alarms[i] + (p[i] <= 0.05 ? 1 : 0));
        }
        System.out.println(name + ": " + tests + " " + Arrays.toString(alarms) + " of " + RUNS);
        assertThat(Arrays.stream(alarms).max().orElseThrow() / (double) RUNS)
                .as(name)
                .isLessThanOrEqualTo(0.05 + 3 * Math.sqrt(0.05 * 0.95 / RUNS));
    }

    @Test
    void inPairsWhoseCouplingDiffersBySubjectAlone() {
        assertHoldsTheLevel(
                "pairs",
                true,
                (i, seed) -> Cohorts.coupled(Seeds.stream(seed - i % 2, 1).nextDouble(), 12, seed));
    }

    @Test
    void inGroupsOfVaryingCoupling() {
        assertHoldsTheLevel(
                "groups",
                false,
                (i, seed) -> Cohorts.coupled(Seeds.stream(seed, 1).nextDouble(), 12, seed));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inShortNoiseAgainstLongNoise(boolean paired) {
        assertHoldsTheLevel(
                "12 s against 96 s, paired " + paired,
                paired,
                (i, seed) -> TestSignals.pink((int) (Cohorts.RATE_HZ * (i % 2 == 0 ? 12 : 96)), seed));
    }
}
