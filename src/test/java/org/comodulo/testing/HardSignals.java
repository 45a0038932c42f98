package org.comodulo.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.simulate.Noise;
import org.comodulo.simulate.Recipe;
import org.comodulo.stats.Seeds;

/** Seeded signals of the kinds that mislead a test of coupling, at 1000 Hz. Sizes are in SDs of their pink background. */
public final class HardSignals {
    public static final double RATE_HZ = 1000;
    public static final int TRIALS = 40;

    private static final int TRIAL_SAMPLES = 2500;

    private HardSignals() {}

    public static Selection whole(double[] signal) {
        return Selection.of(Channel.of("x", RATE_HZ, signal));
    }

    /** The channel that carries a simulator's artefact. */
    public static Selection simulated(Recipe recipe, long seed) {
        return recipe.withSeed(seed).run(Work.withDefaults()).selection();
    }

    private static double bump(double timeS, double centreS, double widthS) {
        return Math.pow(0.5, Math.pow(2 * (timeS - centreS) / widthS, 2));
    }

    /** A minute with 15 interictal spikes of 5 to 20 SD, each with an after-wave. */
    public static Selection spikes(long seed) {
        double[] signal = TestSignals.pink(60_000, seed);
        UniformRandomProvider random = Seeds.stream(seed, 1);
        for (int spike = 0; spike < 15; spike++) {
            int at = random.nextInt(1000, 59_000);
            double height = random.nextDouble(5, 20);
            double widthS = random.nextDouble(0.015, 0.035);
            for (int i = -200; i < 600; i++) {
                signal[at + i] -= height * (bump(i / RATE_HZ, 0, widthS) - 0.35 * bump(i / RATE_HZ, 0.12, 0.14));
            }
        }
        return whole(signal);
    }

    /** A 7-9 Hz rhythm of 0.7 SD that modulates 65-95 Hz noise of 0.3 SD to some depth. */
    public static double[] coupled(int length, double depth, long seed) {
        Analytic slow = Noise.rhythm(new Band(7, 9), RATE_HZ, length, Seeds.stream(seed, 1));
        Analytic fast = Noise.rhythm(new Band(65, 95), RATE_HZ, length, Seeds.stream(seed, 2));
        double[] signal = TestSignals.pink(length, seed);
        Arrays.setAll(
                signal,
                i -> signal[i] + Math.cos(slow.phase(i)) + 0.3 * fast.re(i) * (1 + depth * Math.cos(slow.phase(i))));
        return signal;
    }

    /**
     * Epochs of 2.5 s with an event at 0.75 s, which evokes a slow wave and a gamma burst that share a latency.
     *
     * @param jitterS the standard deviation of that latency
     * @param oddGamma how many times larger the burst is in the odd trials
     * @param oddDepth the depth of ongoing coupling in the odd trials
     */
    public static Channel evoked(double jitterS, double oddGamma, double oddDepth, long seed) {
        int length = TRIALS * TRIAL_SAMPLES;
        double[] odd = coupled(length, oddDepth, seed);
        double[] even = coupled(length, 0, seed);
        Analytic gamma = Noise.rhythm(new Band(60, 100), RATE_HZ, length, Seeds.stream(seed, 3));
        double[] latencyS = ZigguratSampler.NormalizedGaussian.of(Seeds.stream(seed, 4))
                .samples(TRIALS)
                .map(z -> 0.75 + jitterS * z)
                .toArray();
        double[] signal = new double[length];
        Arrays.setAll(signal, i -> {
            boolean isOdd = i / TRIAL_SAMPLES % 2 == 0;
            double timeS = i % TRIAL_SAMPLES / RATE_HZ - latencyS[i / TRIAL_SAMPLES];
            return (isOdd ? odd : even)[i]
                    + 6 * (bump(timeS, 0.16, 0.06) - bump(timeS, 0.1, 0.05))
                    + 1.5 * (isOdd ? oddGamma : 1) * bump(timeS, 0.15, 0.06) * gamma.re(i);
        });
        return epoched(signal, TRIAL_SAMPLES);
    }

    public static Channel epoched(double[] signal, int samples) {
        List<Segment> segments = LongStream.range(0, signal.length / samples)
                .mapToObj(trial -> new Segment((double) (trial * samples) / RATE_HZ, trial * samples, samples))
                .toList();
        return new Channel("x", RATE_HZ, null, Samples.of(signal), segments, null);
    }
}
