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
        return SpikeTrain.inNoise(
                heightSd,
                widthS,
                intervalS,
                () -> intervalS * (1 + jitter * (2 * random.nextDouble() - 1)),
                rateHz,
                Noise.pink(length, random));
    }
}
