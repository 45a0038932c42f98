package org.comodulo.simulate;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Gaussian spikes in pink noise, from periodic to random (Gerber and others, 2016).
 *
 * @param heightSd the spikes' height, in standard deviations of the noise; negative points down
 * @param widthS their full width at half height
 * @param periodicity how far each exponentially distributed interval is moved to the mean: 0 not at all, 1 wholly
 */
public record SpikeTrain(double heightSd, double widthS, double spikesPerS, double periodicity) {
    public double[] generate(double rateHz, int length, UniformRandomProvider random) {
        return inNoise(
                heightSd,
                widthS,
                1 / spikesPerS,
                () -> (periodicity - (1 - periodicity) * Math.log(1 - random.nextDouble())) / spikesPerS,
                rateHz,
                Noise.pink(length, random));
    }

    /** Adds the spikes to the noise, in place. */
    static double[] inNoise(
            double height, double widthS, double firstS, DoubleSupplier intervalS, double rateHz, double[] noise) {
        for (double atS = firstS; atS * rateHz < noise.length; atS += intervalS.getAsDouble()) {
            int last = (int) Math.min(noise.length - 1, (atS + 3 * widthS) * rateHz);
            for (int i = (int) Math.max(0, (atS - 3 * widthS) * rateHz); i <= last; i++) {
                noise[i] += height * Math.pow(0.5, Math.pow(2 * (i / rateHz - atS) / widthS, 2));
            }
        }
        return noise;
    }
}
