package org.comodulo.simulate;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A train of Gaussian spikes in pink noise (Gerber and others, 2016): coupling with no fast rhythm behind it.
 *
 * @param heightSd the spikes' height, in standard deviations of the noise; negative points down
 * @param widthS their full width at half height
 * @param jitter each interval varies uniformly by up to this share of {@code intervalS}
 */
public record SharpWaves(double heightSd, double widthS, double intervalS, double jitter) {
    public double[] generate(double rateHz, int length, UniformRandomProvider random) {
        double[] signal = Noise.pink(length, random);
        for (double atS = intervalS;
                atS * rateHz < length;
                atS += intervalS * (1 + jitter * (2 * random.nextDouble() - 1))) {
            int last = (int) Math.min(length - 1, (atS + 3 * widthS) * rateHz);
            for (int i = (int) Math.max(0, (atS - 3 * widthS) * rateHz); i <= last; i++) {
                signal[i] += heightSd * Math.pow(0.5, Math.pow(2 * (i / rateHz - atS) / widthS, 2));
            }
        }
        return signal;
    }
}
