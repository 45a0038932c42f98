package org.comodulo.dsp;

/**
 * Draws a narrow band from a short inverse transform, by filling in the points between with a B-spline of order 12. The
 * spline's own roll-off is divided out of the bins beforehand, which leaves only its images as error.
 */
final class Upsampler {
    private static final int TAPS = 12;
    private static final int MOST_FACTOR = 64;

    /** A smaller factor saves too little to pay for the spline. */
    private static final int LEAST_FACTOR = 4;

    /** In cycles per coarse point. The images of a bin there are 1e-9 of it, and a filter's outermost bins have no gain. */
    private static final double HIGHEST_FREQUENCY = 0.15;

    /** The taps at each 64th of the way between two coarse points. */
    private static final double[] WEIGHTS = weights();

    private final int factor;

    /** One period of the coarse series, interleaved, and wrapped round at both ends by the spline's reach. */
    private final double[] padded;

    private final int period;

    private Upsampler(int factor, double[] padded, int period) {
        this.factor = factor;
        this.padded = padded;
        this.period = period;
    }

    /** How many samples can lie between coarse points if no bin is further from 0 than this, or 0 if that is not worth it. */
    static int factor(int furthestBin, int size, int step) {
        int factor = Math.min(Math.min(MOST_FACTOR, Integer.lowestOneBit(size)), Integer.highestOneBit((int)
                Math.min(MOST_FACTOR, HIGHEST_FREQUENCY * size / Math.max(1, furthestBin))));
        return factor >= LEAST_FACTOR * step ? factor : 0;
    }

    /** Takes over the bins from {@code first} on, which may be negative, of a series with this many samples to a period. */
    static Upsampler of(double[] re, double[] im, int first, int size, int factor) {
        int points = size / factor;
        for (int i = 0; i < re.length; i++) {
            double angle = Math.PI * (first + i) / points;
            double ratio = angle == 0 ? 1 : angle / Math.sin(angle);
            double fourth = ratio * ratio * ratio * ratio;
            re[i] *= fourth * fourth * fourth;
            im[i] *= fourth * fourth * fourth;
        }
        double[] coarse = Synthesis.of(re, im, Math.floorMod(first, points), points);
        double[] padded = new double[2 * (points + TAPS)];
        System.arraycopy(coarse, 0, padded, TAPS - 2, coarse.length);
        for (int i = 0; i < 2 * TAPS; i++) {
            int at = i < TAPS - 2 ? i : coarse.length + i;
            padded[at] = coarse[Math.floorMod(at - (TAPS - 2), coarse.length)];
        }
        return new Upsampler(factor, padded, size);
    }

    /** Writes {@code count} samples, {@code step} apart from {@code first}, as interleaved real and imaginary parts. */
    void draw(long first, int step, int count, double[] out, int offset) {
        int shift = Integer.numberOfTrailingZeros(factor);
        int spacing = TAPS * MOST_FACTOR / factor;
        double[] z = padded;
        double[] w = WEIGHTS;
        int sample = Math.floorMod(first, period);
        for (int i = offset, end = offset + 2 * count; i < end; i += 2) {
            int j = 2 * (sample >> shift);
            int k = (sample & (factor - 1)) * spacing;
            double re = 0;
            double im = 0;
            for (int tap = 0; tap < TAPS; tap += 2) {
                re += w[k + tap] * z[j + 2 * tap] + w[k + tap + 1] * z[j + 2 * tap + 2];
                im += w[k + tap] * z[j + 2 * tap + 1] + w[k + tap + 1] * z[j + 2 * tap + 3];
            }
            out[i] = re;
            out[i + 1] = im;
            sample += sample + step >= period ? step - period : step;
        }
    }

    /** By the recurrence of Cox and de Boor. */
    private static double[] weights() {
        double[] all = new double[MOST_FACTOR * TAPS];
        for (int place = 0; place < MOST_FACTOR; place++) {
            double u = (double) place / MOST_FACTOR;
            double[] basis = new double[TAPS + 1];
            basis[1] = 1;
            for (int degree = 1; degree < TAPS; degree++) {
                for (int k = degree; k >= 0; k--) {
                    basis[k + 1] = ((u + degree - k) * basis[k] + (k + 1 - u) * basis[k + 1]) / degree;
                }
            }
            System.arraycopy(basis, 1, all, place * TAPS, TAPS);
        }
        return all;
    }
}
