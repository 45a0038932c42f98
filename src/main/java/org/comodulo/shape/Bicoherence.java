package org.comodulo.shape;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;

/**
 * Whether the fast activity consists of harmonics of something slower. With z the analytic signal of a band and h a
 * product of lower bands whose frequencies add up to it, {@code b = |Σ z·conj(h)| / sqrt(Σ|z|²·Σ|h|²)}. Every part of one
 * sharp wave keeps step with every other, which gives a large b. A separate rhythm has phases of its own however its
 * amplitude is modulated, which gives b near 0.
 *
 * @param values for the amplitude band, in each form that the sampling rate allows
 * @param scan the same in narrower bands, from below the amplitude band to above it
 */
public record Bicoherence(List<Value> values, List<Scanned> scan) {
    /** One band of the scan, by its centre. */
    public record Scanned(double frequencyHz, List<Value> values) {}

    /** Long real recordings reach any score with a trace of bicoherence, so b must also reach this to count. */
    public static final double LEAST_B = 0.1;

    /** The products that a band is compared with. */
    public enum Form {
        /** The square of the band at half its frequency: for a wave whose peaks and troughs differ. */
        SQUARE("half the frequency, squared"),
        /** The cube of the band at a third of its frequency. */
        CUBE("a third, cubed"),
        /**
         * The square, turned by the slow phase. A wave with two like edges in each cycle, one up and one down, has only
         * odd harmonics, whose plain products cancel.
         */
        ODD("odd harmonics"),
        /** The band's own square, against the band at twice its frequency: for action potentials, whose power lies higher. */
        DOUBLED("twice the frequency");

        private final String label;

        Form(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** The name in exports. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One form's bicoherence.
     *
     * @param score the sum over its own chance size, the root of the summed squares of short segments' sums. With no
     *     harmonics it passes s with probability about exp(−s²), and n events cannot lift it above √n.
     */
    public record Value(Form form, double b, double score) {}

    private static final int SCANNED = 12;
    private static final double SCAN_RATIO = 1.25;

    /** Empty if the span has too few segments for any score to count. */
    static Optional<Bicoherence> of(SlowRhythm slow, Band fast, Work work) {
        HarmonicProducts products = new HarmonicProducts(slow);
        if (slow.bank().analysedS() < Rule.HARMONIC_SCORE * Rule.HARMONIC_SCORE * products.segmentS()) {
            return Optional.empty();
        }
        double lowestHz =
                Math.min(fast.loHz(), Math.max(fast.loHz() / 2, 2 * slow.band().hiHz()));
        double highestHz = Math.max(
                lowestHz, Math.min(1.25 * fast.hiHz(), HarmonicProducts.TOP_OF_RATE * slow.rateHz() / SCAN_RATIO));
        double[] hz = IntStream.range(0, SCANNED)
                .mapToDouble(i -> lowestHz * Math.pow(highestHz / lowestHz, i / (SCANNED - 1.0)))
                .toArray();
        List<List<Value>> found = work.map(
                SCANNED + 1,
                i -> i == SCANNED ? products.of(fast) : products.of(new Band(hz[i] / SCAN_RATIO, hz[i] * SCAN_RATIO)));
        List<Scanned> scan = IntStream.range(0, SCANNED)
                .mapToObj(i -> new Scanned(hz[i], found.get(i)))
                .toList();
        return Optional.of(new Bicoherence(found.get(SCANNED), scan)).filter(made -> !made.values.isEmpty());
    }

    /** The centres of the scan's bands. */
    public double[] scanHz() {
        return scan.stream().mapToDouble(Scanned::frequencyHz).toArray();
    }

    /** One form's b along the scan; NaN where the sampling rate does not allow it. */
    public double[] scan(Form form) {
        return scan.stream()
                .mapToDouble(band -> band.values().stream()
                        .filter(value -> value.form() == form)
                        .mapToDouble(Value::b)
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
    }
}
