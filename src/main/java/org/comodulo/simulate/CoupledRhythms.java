package org.comodulo.simulate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;

/**
 * A slow and a fast rhythm in pink noise, the fast one scaled by {@code 1 + depth·cos(φ − preferred)}.
 *
 * @param depth the modulation, from 0 for none to 1, at each time in seconds
 */
public record CoupledRhythms(Band slow, Band fast, double preferredDeg, DoubleUnaryOperator depth) {
    private static final double SLOW_SD = 1;
    private static final double FAST_SD = 0.25;
    private static final double NOISE_SD = 0.6;

    public double[] generate(double rateHz, int length, UniformRandomProvider random) {
        return generate(rateHz, length, timeS -> 1, random);
    }

    /** The same with the slow rhythm scaled over time. */
    double[] generate(double rateHz, int length, DoubleUnaryOperator slowGain, UniformRandomProvider random) {
        Analytic slowRhythm = Noise.rhythm(slow, rateHz, length, random);
        Analytic fastRhythm = Noise.rhythm(fast, rateHz, length, random);
        double[] signal = Noise.pink(length, random);
        Arrays.setAll(signal, i -> {
            double modulation =
                    1 + depth.applyAsDouble(i / rateHz) * Math.cos(slowRhythm.phase(i) - Math.toRadians(preferredDeg));
            return NOISE_SD * signal[i]
                    + SLOW_SD * slowGain.applyAsDouble(i / rateHz) * slowRhythm.re(i)
                    + FAST_SD * modulation * fastRhythm.re(i);
        });
        return signal;
    }
}
