package org.comodulo.simulate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Fft;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Gain;
import org.comodulo.dsp.Spectrum;
import org.comodulo.stats.Moments;

/** Gaussian noise of a chosen spectrum, scaled to a standard deviation of 1. */
public final class Noise {
    private Noise() {}

    /** Noise whose power falls as 1/f. */
    public static double[] pink(int length, UniformRandomProvider random) {
        double[] packed = white(Fft.fastSize(length, 2), random);
        packed[0] = 0;
        packed[1] = 0;
        for (int i = 2; i < packed.length; i++) {
            int bin = i / 2;
            packed[i] /= Math.sqrt(bin);
        }
        Fft.realInverse(packed);
        double[] noise = Arrays.copyOf(packed, length);
        double sd = Moments.of(noise).sd();
        return Arrays.stream(noise).map(value -> value / sd).toArray();
    }

    /** A rhythm that wanders within a band, as an analytic signal whose real part is the rhythm. */
    public static Analytic rhythm(Band band, double rateHz, int length, UniformRandomProvider random) {
        Gain gain = Filter.of(Filter.Kind.COSINE).gain(band, Filter.Role.AMPLITUDE, rateHz);
        Analytic raw = Spectrum.periodic(white(Fft.fastSize(length, 2), random), rateHz, 0)
                .analytic(gain, 0, rateHz, length);
        double sd = Moments.of(raw.real()).sd();
        return new Analytic(
                Arrays.stream(raw.interleaved()).map(value -> value / sd).toArray());
    }

    static double[] white(int length, UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).samples(length).toArray();
    }
}
