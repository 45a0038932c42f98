package org.comodulo.coupling;

import java.util.Arrays;
import java.util.List;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Gain;
import org.comodulo.dsp.Spectrum;

/**
 * The clean pieces of one signal, each transformed on its own, whose bands are joined end to end.
 *
 * @param rateHz the rate at which bands are drawn
 */
record Pooled(List<Part> parts, double rateHz) {
    /** The {@code count} points from {@code startS} that are analysed of one piece. */
    record Part(Spectrum spectrum, double startS, int count) {}

    int length() {
        return parts.stream().mapToInt(Part::count).sum();
    }

    /** The share of the signal's power that a filter lets through. */
    double passedShare(Gain gain) {
        return parts.stream()
                        .flatMapToDouble(part ->
                                Arrays.stream(part.spectrum().passedPower(gain).gains()))
                        .sum()
                / parts.stream()
                        .mapToDouble(part -> part.spectrum().totalPower())
                        .sum();
    }

    /** The band at every {@code stride}th point of the joined series. */
    Analytic band(Gain gain, int stride) {
        if (parts.size() == 1) {
            return band(parts.get(0), gain, 0, stride);
        }
        double[] joined = new double[2 * ((length() + stride - 1) / stride)];
        int before = 0;
        int filled = 0;
        for (Part part : parts) {
            double[] values =
                    band(part, gain, Math.floorMod(-before, stride), stride).interleaved();
            System.arraycopy(values, 0, joined, filled, values.length);
            filled += values.length;
            before += part.count();
        }
        return new Analytic(joined);
    }

    private Analytic band(Part part, Gain gain, int skip, int stride) {
        return part.spectrum()
                .analytic(
                        gain,
                        part.startS() + skip / rateHz,
                        rateHz / stride,
                        (part.count() - skip + stride - 1) / stride);
    }

    /** The band's envelope as a signal that can be filtered in turn; {@code step} is samples per drawn point. */
    Pooled envelope(Gain gain, int step) {
        return new Pooled(
                parts.stream()
                        .map(part -> new Part(part.spectrum().envelope(gain, step), part.startS(), part.count()))
                        .toList(),
                rateHz);
    }
}
