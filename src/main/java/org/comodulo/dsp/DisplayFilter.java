package org.comodulo.dsp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Stretch;

/**
 * A filter for looking at traces, which no analysis uses. It has no phase shift, and the gain of a Butterworth filter:
 * of second order for the high-pass and of fourth for the low-pass.
 *
 * @param highPassHz 0 for none, as is {@code lowPassHz}
 */
public record DisplayFilter(double highPassHz, double lowPassHz, Notch notch) {

    public static final DisplayFilter NONE = new DisplayFilter(0, 0, Notch.NONE);

    /** How much signal it needs to each side. */
    public double marginS() {
        return Math.max(highPassHz > 0 ? 2 / highPassHz : 0.5, 2 * notch.reachS());
    }

    public double gainAt(double hz) {
        return notch.gainAt(hz) * passAt(hz);
    }

    private double passAt(double hz) {
        double high = highPassHz > 0 ? 1 + Math.pow(highPassHz / hz, 4) : 1;
        double low = lowPassHz > 0 ? 1 + Math.pow(hz / lowPassHz, 8) : 1;
        return 1 / Math.sqrt(high * low);
    }

    /** Filters a run of finite samples, and takes off its mean. */
    public Stretch apply(Stretch run) {
        double rateHz = run.rateHz();
        Notches mains = Notches.NONE.withMains(notch);
        Gain gain = new ShapedGain(
                new Band(Double.MIN_NORMAL, rateHz / 2),
                rateHz,
                0,
                rateHz / 2,
                rateHz / 2,
                hz -> mains.gainAt(hz) * passAt(hz));
        Analytic passed = Spectrum.of(
                        run, run.span(), Math.min(marginS(), run.span().durationS()))
                .analytic(gain, run.onsetS(), rateHz, run.values().length);
        return new Stretch(
                run.onsetS(),
                rateHz,
                IntStream.range(0, passed.length()).mapToDouble(passed::re).toArray());
    }

    /** Each part that is on, in a few words. */
    public List<String> parts() {
        return Stream.of(
                        highPassHz > 0 ? "high-pass " + Numbers.format(highPassHz) + " Hz" : "",
                        lowPassHz > 0 ? "low-pass " + Numbers.format(lowPassHz) + " Hz" : "",
                        notch == Notch.NONE ? "" : "notch " + notch + " Hz")
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
