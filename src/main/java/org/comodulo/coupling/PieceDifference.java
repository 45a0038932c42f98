package org.comodulo.coupling;

/**
 * How the pieces of two conditions differ in one channel or one cell. What cannot be computed, or was not tested, is NaN.
 *
 * @param meanA the mean over A's pieces of the measure, or of its absolute value if it is signed
 * @param chanceA the same mean over their surrogates
 * @param t positive where A lies further above its chance level than B
 * @param pPermutation before any correction
 */
public record PieceDifference(
        int countA,
        int countB,
        double meanA,
        double meanB,
        double chanceA,
        double chanceB,
        double t,
        double pPermutation,
        double pCorrected) {
    public double aboveChanceA() {
        return meanA - chanceA;
    }

    public double aboveChanceB() {
        return meanB - chanceB;
    }

    /** A's mean minus B's. */
    public double value() {
        return meanA - meanB;
    }

    public boolean isCompared() {
        return !Double.isNaN(t);
    }
}
