package org.comodulo.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.comodulo.coupling.TrialSet;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.stats.Seeds;

/** Epoched channels of an 8 Hz rhythm that modulates 80 Hz, in white noise. */
public final class Epochs {
    public static final double RATE_HZ = 400;

    /** Each epoch's samples: a little over 2 s, and prime, so that no stride divides it. */
    public static final int SAMPLES = 809;

    private Epochs() {}

    /** The signal, given a trial's index from 0 and the time in it. */
    @FunctionalInterface
    public interface Wave {
        double at(int trial, double timeS);
    }

    /** The slow wave with this starting phase, and the fast one that it modulates to this depth. */
    public static double coupled(double timeS, double startRadians, double depth) {
        double slow = Math.cos(2 * Math.PI * 8 * timeS + startRadians);
        return slow + 0.3 * (1 + depth * slow) * TestSignals.cosine(80, timeS);
    }

    /** Coupling of a depth that depends on trial and time, with starting phases spread by the golden angle. */
    public static Wave withDepth(Wave depth) {
        return (trial, timeS) -> coupled(timeS, 2.399963 * trial, depth.at(trial, timeS));
    }

    public static Channel channel(String name, int trials, long seed, Wave wave) {
        Random noise = new Random(Seeds.stream(seed, 0).nextLong());
        double[] values = new double[trials * SAMPLES];
        Arrays.setAll(values, i -> wave.at(i / SAMPLES, (i % SAMPLES) / RATE_HZ) + 0.15 * noise.nextGaussian());
        List<Segment> segments = LongStream.range(0, trials)
                .mapToObj(trial -> new Segment((double) (trial * SAMPLES) / RATE_HZ, trial * SAMPLES, SAMPLES))
                .toList();
        return new Channel(name, RATE_HZ, null, Samples.of(values), segments, null);
    }

    public static TrialSet trials(String which, String window, Channel channel) {
        return TrialSet.parse(which, TrialSet.parseWindow(window), List.of(), channel);
    }
}
