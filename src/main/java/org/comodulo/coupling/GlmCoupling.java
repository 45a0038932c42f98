package org.comodulo.coupling;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.stats.GammaShape;
import org.comodulo.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Nadalin's analysis of one pair of bands: R_PAC, phase-amplitude coupling allowing for the slow amplitude, and R_AAC,
 * amplitude-amplitude coupling allowing for the slow phase.
 *
 * @param coupling the two statistics with their tests, and the warnings
 * @param fitted null if a channel is flat, or a model is singular or does not converge
 */
public record GlmCoupling(Coupling coupling, @Nullable Fitted fitted) {
    public static final List<Measure> MEASURES = List.of(Measure.R_PAC, Measure.R_AAC);

    /** The kinds of 95% interval. */
    public enum IntervalKind {
        /** Allows for the dependence of an envelope's samples, by a jackknife and a bootstrap over blocks of time. */
        BLOCKS,
        /** The paper's, which treats every sample as independent and is much too narrow. */
        INDEPENDENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the fitted models give besides the statistics. The slices are at low, then high, slow amplitude. */
    public record Fitted(
            GlmSurfaces surfaces,
            Map<IntervalKind, Map<Measure, Interval>> intervals,
            List<GlmSlice> slices,
            GammaShape envelope) {}

    /** 1000 blocks surrogates, with every other setting at its default. The paper uses AAFT, which is too liberal on real signals. */
    public static Settings defaultSettings() {
        return Settings.withDefaults().withSurrogates(1000);
    }

    /**
     * Fits the models and tests both statistics.
     *
     * @throws BadInputException if a band reaches Nyquist, the bands overlap, or the span is too short for them
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public static GlmCoupling analyse(Selection selection, Band slow, Band fast, Settings settings, Work work) {
        PooledTrials.refuseRemoval(settings);
        Coupling coupling = Coupling.analyse(selection, slow, fast, MEASURES, settings, work)
                .withoutPhaseAdvice()
                .withoutEvokedRemedy();
        if (coupling.estimates().values().stream().anyMatch(estimate -> estimate.obstacle() != null)) {
            return new GlmCoupling(coupling, null);
        }
        Signals signals = Signals.forPair(BandChecks.read(selection, slow, fast, settings), settings, slow, fast);
        Analytic wave = signals.slow(slow, 1);
        Envelope envelope = signals.envelope(fast);
        GlmSurfaces surfaces = GlmSurfaces.fit(SlowTerms.of(wave), settings.splines(), envelope, signals.analysedS())
                .orElseThrow();
        List<Interval> found = work.map(
                4,
                i -> i < 2
                        ? surfaces.blockInterval(MEASURES.get(i), settings.seed())
                        : surfaces.independentInterval(MEASURES.get(i - 2), settings.seed()));
        Map<IntervalKind, Map<Measure, Interval>> intervals = Map.of(
                IntervalKind.BLOCKS,
                Map.of(Measure.R_PAC, found.get(0), Measure.R_AAC, found.get(1)),
                IntervalKind.INDEPENDENT,
                Map.of(Measure.R_PAC, found.get(2), Measure.R_AAC, found.get(3)));
        double[] amplitude = IntStream.range(0, wave.length())
                .mapToDouble(i -> envelope.values()[i])
                .toArray();
        return new GlmCoupling(
                coupling,
                new Fitted(surfaces, intervals, GlmSlice.ends(wave, envelope.values()), GammaShape.of(amplitude)));
    }

    /** The interval of {@link Measure#R_PAC} or {@link Measure#R_AAC}; {@link Interval#NONE} if there is no fit. */
    public Interval interval(Measure measure, IntervalKind kind) {
        return fitted == null
                ? Interval.NONE
                : fitted.intervals().getOrDefault(kind, Map.of()).getOrDefault(measure, Interval.NONE);
    }
}
