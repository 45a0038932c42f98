package org.comodulo.coupling;

import org.comodulo.stats.Aaft;
import java.util.Arrays;
import org.comodulo.dsp.Band;
import org.comodulo.coupling.numeric.Envelope;
import java.util.List;
import org.comodulo.stats.Seeds;
import org.comodulo.dsp.Work;
/** The envelopes of the AAFT surrogates of some amplitude bands. */
final class AaftEnvelopes {
    /** The GLMs are fitted at a low rate, so their surrogates need only this many points in a cycle of the band's top. */
    private static final double POINTS_PER_CYCLE = 4;

    private static final int MOST_SKIP = 8;

    private final Signals signals;
    private final int[] skips;
    private final List<Aaft> makers;

    AaftEnvelopes(Signals signals, List<Band> fast, List<Measure> measures, Work work) {
        this.signals = signals;
        skips = fast.stream().mapToInt(band -> GlmCoupling.MEASURES.containsAll(measures) ? Math.min(MOST_SKIP, signals.strideKeeping(POINTS_PER_CYCLE * band.hiHz())) : 1).toArray();
        makers = work.map(fast.size(), i -> new Aaft(signals.fast(fast.get(i)).real(), skips[i]));
    }

    /** One draw's envelope for each band. */
    List<Envelope> draw(int draw, Work work) {
        double[] phases = Aaft.randomPhases(signals.length(), Arrays.stream(skips).min().orElseThrow(), Seeds.stream(signals.settings().seed(), draw));
        return work.map(makers.size(), i -> skips[i] == 1 ? Envelope.ofPeriodic(makers.get(i).surrogate(phases), signals.rateHz(), signals.length()) : Envelope.ofDecimated(makers.get(i).surrogate(phases), skips[i], signals.length()));
    }
}
