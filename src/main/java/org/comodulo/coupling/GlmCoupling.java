package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.stats.GammaShape;
import org.comodulo.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The GLM analysis of one pair of bands by Nadalin et al. (2019). R_PAC is phase-amplitude coupling that allows for
 * A_low, the amplitude of the phase band. R_AAC is amplitude-amplitude coupling that allows for the phase.
 * {@link GlmModel} gives the models, and {@link Measure#R_PAC} and {@link Measure#R_AAC} give the formulas.
 *
 * @param coupling the two statistics with their tests, and the warnings
 * @param fitted the models, or null if a channel is flat, or a model is singular or does not converge
 */
public record GlmCoupling(Coupling coupling, @Nullable Fitted fitted) {
    /** The two statistics: R_PAC, then R_AAC. */
    public static final List<Measure> MEASURES = List.of(Measure.R_PAC, Measure.R_AAC);

    /** The kinds of 95% interval. */
    public enum IntervalKind {
        /**
         * Allows for the dependence of an envelope's samples, by a jackknife and a wild bootstrap over 10 to 100 blocks
         * of time, which last about 1 s where those limits allow.
         */
        BLOCKS,
        /**
         * The interval of Nadalin et al. (2019): the central 95% of the statistic over 10,000 normal draws of each
         * model's coefficients. It treats every sample as independent, and is much too narrow.
         */
        INDEPENDENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What the fitted models give besides the statistics.
     *
     * @param surfaces the surfaces of the three models
     * @param intervals the 95% intervals, by their kind and then by their statistic
     * @param slices the data at low A_low, then at high A_low
     * @param envelope the gamma distribution that best fits the envelope of the amplitude band
     */
    public record Fitted(
            GlmSurfaces surfaces,
            Map<IntervalKind, Map<Measure, Interval>> intervals,
            List<GlmSlice> slices,
            GammaShape envelope) {}

    /**
     * Gives the default settings of this analysis. Nadalin et al. (2019) use AAFT surrogates, which are too liberal on
     * real signals.
     *
     * @return 1000 block surrogates, with every other setting as in {@link Settings#withDefaults()}
     */
    public static Settings defaultSettings() {
        return Settings.withDefaults().withSurrogates(1000);
    }

    /**
     * Fits the three models, tests both statistics and gives their intervals.
     *
     * @param selection the channels and the time to analyse
     * @param slow the phase band
     * @param fast the amplitude band
     * @param settings how to filter, how to test, and how many splines to use
     * @param work the threads, the progress and the cancellation
     * @return the statistics and the fitted models
     * @throws BadInputException if the settings ask to remove an evoked response, or {@link Coupling#analyse} refuses
     *     the input, as when a band reaches the Nyquist frequency, the bands overlap, or the span is too short for them
     * @throws CancellationException if the work is cancelled
     */
    public static GlmCoupling analyse(Selection selection, Band slow, Band fast, Settings settings, Work work) {
        PooledTrials.refuseRemoval(settings);
        record Fit(GlmSurfaces surfaces, Signals signals) {}
        List<Fit> made = new ArrayList<>();
        Coupling coupling = Coupling.analyse(selection, slow, fast, MEASURES, settings, work, signals -> {
                    Optional<GlmSurfaces> surfaces = signals.fit(slow, fast);
                    surfaces.ifPresent(found -> made.add(new Fit(found, signals)));
                    return surfaces;
                })
                .withoutPhaseAdvice()
                .withoutEvokedRemedy();
        if (made.isEmpty()
                || coupling.estimates().values().stream().anyMatch(estimate -> estimate.obstacle() != null)) {
            return new GlmCoupling(coupling, null);
        }
        Fit fit = made.get(0);
        return new GlmCoupling(
                coupling,
                fitted(
                        fit.surfaces(),
                        fit.surfaces().terms().slow(),
                        fit.signals().envelope(fast).values(),
                        settings,
                        work));
    }

    static Fitted fitted(GlmSurfaces surfaces, Analytic wave, float[] envelope, Settings settings, Work work) {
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
        double[] amplitude =
                IntStream.range(0, wave.length()).mapToDouble(i -> envelope[i]).toArray();
        return new Fitted(surfaces, intervals, GlmSlice.ends(wave, envelope), GammaShape.of(amplitude));
    }

    /**
     * Gives the 95% interval of a statistic.
     *
     * @param measure {@link Measure#R_PAC} or {@link Measure#R_AAC}
     * @param kind the kind of interval
     * @return the interval, or {@link Interval#NONE} if there is no fit or the measure is another
     */
    public Interval interval(Measure measure, IntervalKind kind) {
        return fitted == null
                ? Interval.NONE
                : fitted.intervals().getOrDefault(kind, Map.of()).getOrDefault(measure, Interval.NONE);
    }
}
