package org.comodulo.dsp;

import java.util.List;

/** A band's analytic signal z, as interleaved real and imaginary parts. Its phase is 0 at the wave's peak. */
public record Analytic(double[] interleaved) {
    private static final double TAN_EIGHTH_PI = Math.sqrt(2) - 1;

    public int length() {
        return interleaved.length / 2;
    }

    public double re(int i) {
        return interleaved[2 * i];
    }

    public double im(int i) {
        return interleaved[2 * i + 1];
    }

    public double magnitude(int i) {
        return Math.sqrt(re(i) * re(i) + im(i) * im(i));
    }

    /** The phase in radians, from -π to π. */
    public double phase(int i) {
        return Math.atan2(im(i), re(i));
    }

    /** The band-passed signal. */
    public float[] real() {
        float[] real = new float[length()];
        for (int i = 0; i < real.length; i++) {
            real[i] = (float) re(i);
        }
        return real;
    }

    public float[] envelope() {
        float[] envelope = new float[length()];
        magnitudes(interleaved, envelope.length, envelope, 0);
        return envelope;
    }

    static void magnitudes(double[] interleaved, int count, float[] out, int offset) {
        for (int i = 0; i < count; i++) {
            out[offset + i] = (float) Math.sqrt(
                    interleaved[2 * i] * interleaved[2 * i] + interleaved[2 * i + 1] * interleaved[2 * i + 1]);
        }
    }

    /** Every magnitude in double precision. */
    public double[] magnitudes() {
        double[] magnitudes = new double[length()];
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = magnitude(i);
        }
        return magnitudes;
    }

    /** Every phase in single precision, by a series that is several times faster than {@link #phase}. */
    public float[] phases() {
        float[] phases = new float[length()];
        for (int i = 0; i < phases.length; i++) {
            phases[i] = (float) angle(re(i), im(i));
        }
        return phases;
    }

    /** The angle is brought within 22.5° of a multiple of 45°, where ten terms of the arctangent's series are good to 1e-9. */
    private static double angle(double re, double im) {
        double x = Math.abs(re);
        double y = Math.abs(im);
        boolean flat = y <= TAN_EIGHTH_PI * x;
        boolean steep = x <= TAN_EIGHTH_PI * y;
        double t = flat ? (x == 0 ? 0 : y / x) : steep ? -x / y : (y - x) / (y + x);
        double s = t * t;
        double series = t
                * (1
                        - s
                                * (1.0 / 3
                                        - s
                                                * (1.0 / 5
                                                        - s
                                                                * (1.0 / 7
                                                                        - s
                                                                                * (1.0 / 9
                                                                                        - s
                                                                                                * (1.0 / 11
                                                                                                        - s
                                                                                                                * (1.0
                                                                                                                                / 13
                                                                                                                        - s
                                                                                                                                * (1.0
                                                                                                                                                / 15
                                                                                                                                        - s
                                                                                                                                                * (1.0
                                                                                                                                                                / 17
                                                                                                                                                        - s
                                                                                                                                                                / 19)))))))));
        double inQuadrant = series + (flat ? 0 : steep ? Math.PI / 2 : Math.PI / 4);
        return Math.copySign(re < 0 ? Math.PI - inQuadrant : inQuadrant, im);
    }

    /** The cosine and the sine of the phase. */
    public List<float[]> unitVectors() {
        float[] cos = new float[length()];
        float[] sin = new float[length()];
        for (int i = 0; i < cos.length; i++) {
            double magnitude = magnitude(i);
            double scale = 1 / magnitude;
            cos[i] = magnitude == 0 ? 1 : (float) (re(i) * scale);
            sin[i] = magnitude == 0 ? 0 : (float) (im(i) * scale);
        }
        return List.of(cos, sin);
    }
}
