package org.comodulo.coupling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.coupling.numeric.PhaseBins;
import org.comodulo.dsp.Analytic;
import org.comodulo.stats.Quantiles;

/**
 * The data behind one end of the GLM surfaces: the samples in the lowest or the highest fifth of A_low, the amplitude
 * of the phase band.
 *
 * @param slowAmplitude their mean A_low in the phase channel's unit, at which to cut the surfaces for comparison
 * @param meanAmplitude their mean envelope of the amplitude band in 18 phase bins from −180°, in the amplitude
 *     channel's unit; NaN in an empty bin
 */
public record GlmSlice(double slowAmplitude, double[] meanAmplitude) {
    private static final double SHARE = 0.2;

    /** The low slice, then the high one. */
    static List<GlmSlice> ends(Analytic slow, float[] envelope) {
        double[] amplitude = slow.magnitudes();
        double low = Quantiles.of(amplitude, SHARE);
        double high = Quantiles.of(amplitude, 1 - SHARE);
        byte[] bins = PhaseBins.of(slow);
        return Stream.<IntPredicate>of(i -> amplitude[i] <= low, i -> amplitude[i] >= high)
                .map(inSlice -> {
                    int[] samples =
                            IntStream.range(0, amplitude.length).filter(inSlice).toArray();
                    byte[] theirBins = new byte[samples.length];
                    float[] theirEnvelope = new float[samples.length];
                    for (int i = 0; i < samples.length; i++) {
                        theirBins[i] = bins[samples[i]];
                        theirEnvelope[i] = envelope[samples[i]];
                    }
                    return new GlmSlice(
                            Arrays.stream(samples)
                                    .mapToDouble(i -> amplitude[i])
                                    .average()
                                    .orElseThrow(),
                            PhaseBins.means(theirBins, theirEnvelope));
                })
                .toList();
    }
}
