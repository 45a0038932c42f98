package org.comodulo.testing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.simulate.CoupledRhythms;
import org.comodulo.simulate.Noise;
import org.comodulo.stats.Seeds;

/** Signals whose coupling is known in closed form. */
public final class TestSignals {
    private TestSignals() {}

    public static double[] sampled(double rateHz, double durationS, DoubleUnaryOperator signal) {
        return IntStream.range(0, (int) Math.round(rateHz * durationS))
                .mapToDouble(i -> signal.applyAsDouble(i / rateHz))
                .toArray();
    }

    public static double cosine(double hz, double timeS) {
        return Math.cos(2 * Math.PI * hz * timeS);
    }

    /** {@code cos(2π·slow·t) + 0.2·(1 + depth·cos(2π·slow·t − preferred))·cos(2π·fast·t)}. */
    public static DoubleUnaryOperator modulated(double slowHz, double fastHz, double depth, double preferredDeg) {
        return t -> cosine(slowHz, t)
                + 0.2
                        * (1 + depth * Math.cos(2 * Math.PI * slowHz * t - Math.toRadians(preferredDeg)))
                        * cosine(fastHz, t);
    }

    public static double[] pink(int length, long seed) {
        return Noise.pink(length, Seeds.stream(seed, 0));
    }

    /** The signal plus pink noise of this standard deviation. */
    public static double[] noisy(double[] signal, double sd, long seed) {
        double[] noise = pink(signal.length, seed);
        return IntStream.range(0, signal.length)
                .mapToDouble(i -> signal[i] + sd * noise[i])
                .toArray();
    }

    /** Wandering 7-9 Hz theta whose troughs carry 70-90 Hz gamma, in pink noise. */
    public static double[] thetaGamma(double rateHz, double durationS, long seed) {
        return new CoupledRhythms(new Band(7, 9), new Band(70, 90), 180, t -> 0.8)
                .generate(rateHz, (int) Math.round(rateHz * durationS), Seeds.stream(seed, 0));
    }
}
