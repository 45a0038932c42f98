package org.comodulo.study;

import java.util.stream.IntStream;
import org.comodulo.analysis.SettingsOptions;
import org.comodulo.stats.GroupTest;
import org.comodulo.stats.Relabellings;

/** One quantity tested between two levels, over the subjects that have a value of it. */
public record Comparison(GroupTest test, Relabellings relabellings, int countA, int countB) {
    public static Comparison of(Quantity quantity, Groups groups, Study study) {
        double[] a = groups.at(0).stream()
                .mapToDouble(subject -> subject.transformed(quantity))
                .toArray();
        double[] b = groups.at(1).stream()
                .mapToDouble(subject -> subject.transformed(quantity))
                .toArray();
        double[] inA = present(a, groups.paired() ? b : a);
        double[] inB = present(b, groups.paired() ? a : b);
        Relabellings relabellings = relabellings(groups.paired(), inA.length, inB.length, study);
        return new Comparison(GroupTest.of(inA, inB, relabellings), relabellings, inA.length, inB.length);
    }

    static Relabellings relabellings(boolean paired, int countA, int countB, Study study) {
        return new Relabellings(
                paired,
                countA,
                countB,
                study.values().get(StudyOptions.PERMUTATIONS),
                study.values().get(SettingsOptions.SEED));
    }

    private static double[] present(double[] values, double[] partners) {
        return IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i] + partners[i]))
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** The p that decides: that of the permutations, or of the t-test if none were drawn. */
    public double p() {
        return relabellings.count() == 0 ? test.pT() : test.pPermutation();
    }
}
