package org.comodulo.dsp;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;

/**
 * The band engine: a stretch of signal transformed once, from which the analytic signal of any band is drawn by
 * multiplying the positive frequencies by twice the filter's gain and transforming back.
 */
public final class Spectrum {
    /** Sizes are multiples of this, so that a band can be drawn at a lower rate by a smaller transform. */
    private static final int SIZE_UNIT = 64;

    /** A size is a power of two times 16 to 32, so that {@link Synthesis} can work it in short transforms. */
    private static final int SIZE_PARTS = 16;

    /** Cubic interpolation at this many points per cycle errs by about 1e-4. */
    private static final int POINTS_PER_CYCLE = 24;

    private static final double ON_GRID = 1e-4;

    private final double[] packed;
    private final double rateHz;
    private final double originS;

    private Spectrum(double[] packed, double rateHz, double originS) {
        this.packed = packed;
        this.rateHz = rateHz;
        this.originS = originS;
    }

    /**
     * Transforms the part of a clean run that lies in a span, with a margin at each side. The margin holds the run's
     * own samples as far as they go and their reflection beyond, and its outer half is tapered to zero.
     */
    public static Spectrum of(Stretch run, Span span, double marginS) {
        double[] values = run.values();
        int margin = (int) Math.ceil(marginS * run.rateHz());
        int first = run.indexAt(span.fromS()) - margin;
        int count = run.indexAt(span.toS()) + margin - first;
        double[] buffer =
                new double[Fft.fastSize(count, Math.max(SIZE_UNIT, Integer.highestOneBit(count / SIZE_PARTS)))];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            buffer[i] = values[reflect(first + i, values.length)];
            sum += buffer[i];
        }
        for (int i = 0; i < count; i++) {
            buffer[i] -= sum / count;
        }
        int taper = margin / 2;
        for (int i = 0; i < taper; i++) {
            double weight = ShapedGain.rise((i + 0.5) / taper - 0.5);
            buffer[i] *= weight;
            buffer[count - 1 - i] *= weight;
        }
        return periodic(buffer, run.rateHz(), run.onsetS() + first / run.rateHz());
    }

    /** Transforms one period of a signal, of even length, in place: the array belongs to the spectrum afterwards. */
    public static Spectrum periodic(double[] samples, double rateHz, double originS) {
        Fft.realForward(samples);
        return new Spectrum(samples, rateHz, originS);
    }

    private static int reflect(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        int period = Math.max(1, 2 * length - 2);
        int folded = Math.floorMod(index, period);
        return folded < length ? folded : period - folded;
    }

    public Spectrum notched(Notches notches) {
        if (notches.isEmpty()) {
            return this;
        }
        double[] cleaned = packed.clone();
        for (int bin = 1; 2 * bin < cleaned.length; bin++) {
            double gain = notches.gainAt(bin * binHz());
            cleaned[2 * bin] *= gain;
            cleaned[2 * bin + 1] *= gain;
        }
        return new Spectrum(cleaned, rateHz, originS);
    }

    /** The spacing of the Fourier bins. */
    public double binHz() {
        return rateHz / packed.length;
    }

    /** The power in all bins, in the units of {@link #passedPower}. */
    public double totalPower() {
        double total = 0;
        for (double part : packed) {
            total += part * part;
        }
        return total;
    }

    /** The power that the filter lets through in each bin, in arbitrary units. */
    public Gain.Bins passedPower(Gain gain) {
        Gain.Bins bins = gain.onGrid(packed.length);
        double[] power = new double[bins.gains().length];
        Arrays.setAll(power, i -> Fft.power(packed, bins.first() + i) * bins.gains()[i] * bins.gains()[i]);
        return new Gain.Bins(bins.first(), power);
    }

    /**
     * The band's analytic signal at {@code count} times from {@code firstS}. Where those fall on the signal's own
     * samples the values are exactly the full-rate ones, however many are skipped; elsewhere they are interpolated.
     */
    public Analytic analytic(Gain gain, double firstS, double outRateHz, int count) {
        double first = (firstS - originS) * rateHz;
        double step = rateHz / outRateHz;
        if (Math.abs(first - Math.rint(first)) < ON_GRID
                && Math.abs(step - Math.rint(step)) * Math.max(1, count) < ON_GRID) {
            return onSamples(gain, (int) Math.rint(first), (int) Math.rint(step), count);
        }
        return betweenSamples(gain, first, step, count);
    }

    /** The spectrum of the band's envelope, margins and all, taken at every {@code step}th sample. */
    public Spectrum envelope(Gain gain, int step) {
        Analytic band = onSamples(gain, 0, step, packed.length / step / 2 * 2);
        double[] envelope = new double[band.length()];
        Arrays.setAll(envelope, band::magnitude);
        return periodic(envelope, rateHz / step, originS);
    }

    private Analytic onSamples(Gain gain, int first, int step, int count) {
        int skip = ArithmeticUtils.gcd(step, packed.length);
        int size = packed.length / skip;
        double[] period = synthesise(gain, size, Math.floorMod(first, skip));
        int at = Math.floorMod(Math.floorDiv(first, skip), size);
        int stride = step / skip % size;
        if (stride == 1 && at + count <= size) {
            return new Analytic(Arrays.copyOfRange(period, 2 * at, 2 * (at + count)));
        }
        double[] out = new double[2 * count];
        for (int i = 0; i < count; i++) {
            out[2 * i] = period[2 * at];
            out[2 * i + 1] = period[2 * at + 1];
            at += at + stride >= size ? stride - size : stride;
        }
        return new Analytic(out);
    }

    private Analytic betweenSamples(Gain gain, double first, double step, int count) {
        int size = Fft.fastSize((long) (POINTS_PER_CYCLE * gain.band().hiHz() / binHz()), SIZE_UNIT);
        double[] period = synthesise(gain, size, 0);
        double[] out = new double[2 * count];
        for (int i = 0; i < count; i++) {
            double position = (first + i * step) * size / packed.length;
            int below = (int) Math.floor(position);
            double u = position - below;
            double[] lagrange = {
                -u * (u - 1) * (u - 2) / 6,
                (u + 1) * (u - 1) * (u - 2) / 2,
                -(u + 1) * u * (u - 2) / 2,
                (u + 1) * u * (u - 1) / 6
            };
            for (int j = 0; j < lagrange.length; j++) {
                int at = Math.floorMod(below - 1 + j, size);
                out[2 * i] += lagrange[j] * period[2 * at];
                out[2 * i + 1] += lagrange[j] * period[2 * at + 1];
            }
        }
        return new Analytic(out);
    }

    /** One period of the analytic signal at {@code size} even points, starting {@code offset} samples in. */
    private double[] synthesise(Gain gain, int size, int offset) {
        Gain.Bins bins = gain.onGrid(packed.length);
        double[] re = new double[bins.gains().length];
        double[] im = new double[re.length];
        for (int i = 0; i < re.length; i++) {
            double scale = 2 * bins.gains()[i] / packed.length;
            re[i] = scale * packed[2 * (bins.first() + i)];
            im[i] = scale * packed[2 * (bins.first() + i) + 1];
        }
        if (offset != 0) {
            Synthesis.delay(re, im, bins.first(), 2 * Math.PI * offset / packed.length);
        }
        return Synthesis.of(re, im, bins.first(), size);
    }
}
