package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.coupling.detect.BandRange;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.stats.Correction;
import org.jspecify.annotations.Nullable;

/**
 * Coupling between one slow and one fast band.
 *
 * @param estimates the measures, in the order asked for
 * @param profile null if a channel is flat
 */
public record Coupling(
        Run run,
        Band slow,
        Band fast,
        Map<Measure, Estimate> estimates,
        @Nullable PhaseProfile profile) {
    /**
     * Computes the measures and tests each against the same surrogates. A flat channel gives NaN and a warning.
     *
     * @throws BadInputException if a band reaches Nyquist, the bands overlap, or the span is too short for them
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public static Coupling analyse(
            Selection selection, Band slow, Band fast, List<Measure> measures, Settings settings, Work work) {
        List<Measure> distinct = measures.stream().distinct().toList();
        if (distinct.isEmpty()) {
            throw new BadInputException("No measure was chosen. Choose at least one, such as tort.");
        }
        CleanData data = BandChecks.read(selection, slow, fast, settings);
        Map<Measure, Estimate> estimates = new LinkedHashMap<>();
        Optional<String> flatness = data.flatness();
        if (flatness.isPresent()) {
            distinct.forEach(measure -> estimates.put(measure, Estimate.impossible(flatness.get())));
            return new Coupling(
                    SignalChecks.flatRun(selection, settings, flatness.get()),
                    slow,
                    fast,
                    Collections.unmodifiableMap(estimates),
                    null);
        }
        Signals whole = Signals.forPair(data, settings, slow, fast);
        PooledTrials trials = PooledTrials.of(whole, new BandRange(slow, fast));
        Signals signals = trials.signals();
        signals.keep(slow, fast, work);
        estimates.putAll(Sweep.pair(signals, distinct, slow, fast, work));
        PhaseProfile profile = PhaseProfile.of(signals.slow(slow, 1), signals.envelope(fast));
        List<Advice> advice = new ArrayList<>(SignalChecks.all(whole, List.of(slow), List.of(fast), work));
        advice.addAll(trials.advice(rest -> SecondTest.survives(rest, slow, fast, estimates, work)));
        if (settings.cleaning().checksArtefacts()) {
            boolean found = estimates.values().stream().anyMatch(estimate -> estimate.p() <= settings.level());
            advice.addAll(SteadyArtefacts.find(
                    whole, List.of(slow), List.of(fast), found ? new MapPlan.Pair(slow, fast) : null, work));
            SecondTest.ofPair(signals, slow, fast, estimates, work).ifPresent(advice::add);
        }
        TestChecks.liberalSurrogate(settings).ifPresent(advice::add);
        BandChecks.narrowFastBand(selection, slow, fast, settings).ifPresent(advice::add);
        TestChecks.tooFewSurrogates(settings, Correction.NONE, 1).ifPresent(advice::add);
        advice.addAll(TestChecks.uncomputable(estimates.values()));
        if (profile.hasTwoModes()) {
            advice.add(
                    Advice.of(
                            "two-modes",
                            "The preferred phase is unreliable: the amplitude-by-phase histogram has two modes. Read the histogram itself, and prefer Tort's index to measures that expect one mode."));
        }
        return new Coupling(
                new Run(selection, settings, signals.analysedS(), advice),
                slow,
                fast,
                Collections.unmodifiableMap(estimates),
                profile);
    }

    /**
     * One of the measures.
     *
     * @throws IllegalArgumentException if it was not asked for
     */
    public Estimate estimate(Measure measure) {
        Estimate estimate = estimates.get(measure);
        if (estimate == null) {
            throw new IllegalArgumentException(measure + " was not among the measures analysed");
        }
        return estimate;
    }

    /** The same without the warning about the preferred phase, for a view that does not give it. */
    public Coupling withoutPhaseAdvice() {
        List<Advice> rest = run.advice().stream()
                .filter(advice -> !advice.warning().code().equals("two-modes"))
                .toList();
        return withAdvice(rest);
    }

    private Coupling withAdvice(List<Advice> advice) {
        return new Coupling(
                new Run(run.selection(), run.settings(), run.analysedS(), advice), slow, fast, estimates, profile);
    }

    /** The same with the measures of another analysis of the same data, and any warnings that only it has. */
    public Coupling with(Coupling other) {
        Map<Measure, Estimate> all = new LinkedHashMap<>(estimates);
        all.putAll(other.estimates);
        List<Advice> more = other.run.advice().stream()
                .filter(advice -> !run.warnings().contains(advice.warning()))
                .toList();
        return new Coupling(run.adding(more), slow, fast, Collections.unmodifiableMap(all), profile);
    }

    /** The same without the offer to remove an evoked response, for an analysis that cannot. */
    public Coupling withoutEvokedRemedy() {
        List<Advice> all = run.advice().stream()
                .map(each -> each.warning().code().equals(EvokedResponse.CODE)
                        ? new Advice(each.warning(), null, each.doubt())
                        : each)
                .toList();
        return withAdvice(all);
    }

    /** The same with one more warning. */
    public Coupling adding(Advice advice) {
        return new Coupling(run.adding(List.of(advice)), slow, fast, estimates, profile);
    }

    /** The preferred phase, or NaN if a channel is flat. */
    public double preferredPhaseDeg() {
        return profile == null ? Double.NaN : profile.preferredDeg();
    }

    /** Everything that was used, defaults included, by the names that exports give them. */
    public Map<String, Object> describe() {
        Map<String, Object> used = run.describe(slow, fast);
        if (!Measure.CLASSIC.containsAll(estimates.keySet())) {
            used.put("splines", run.settings().splines());
        }
        used.put("measures", estimates.keySet().stream().map(Measure::toString).toList());
        return used;
    }
}
