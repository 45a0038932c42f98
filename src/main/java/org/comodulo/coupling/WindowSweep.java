package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.Memory;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.stats.Interval;
import org.jspecify.annotations.Nullable;

/** One computation of a time course: a channel at a time, with its windows shared among the threads. */
final class WindowSweep {
    /** One window's estimates and intervals, by measure; {@code refusal} is why it has none. */
    private record Outcome(
            List<Estimate> estimates,
            List<Interval> intervals,
            List<Advice> advice,
            @Nullable String refusal) {}

    private final TimeCourse.Request request;
    private final Work work;
    private final boolean overChannels;
    private final List<Span> windows;
    private final List<Measure> shared;
    private final AtomicLong done = new AtomicLong();
    private final CourseArtefacts artefacts;
    private final AdviceTally tally = new AdviceTally("windows");

    /** {@code overChannels} corrects over all the windows of all the channels, and not over each channel's own. */
    WindowSweep(TimeCourse.Request request, boolean overChannels, Work work) {
        this.overChannels = overChannels;
        if (request.measures().isEmpty() || request.channels().isEmpty()) {
            throw new BadInputException("A time course needs at least one channel and one measure.");
        }
        TestChecks.refuseClusters(request.correction());
        PooledTrials.refuseRemoval(request.settings());
        this.request = request;
        this.work = work;
        windows = request.windows().over(request.span());
        artefacts = new CourseArtefacts(request, windows);
        shared = request.measures().stream()
                .filter(Measure.class::isInstance)
                .map(Measure.class::cast)
                .toList();
        Memory.requireRoomForSurrogates(
                (overChannels ? total() : windows.size()) * request.measures().size(),
                request.settings().surrogates());
    }

    TimeCourse run(Consumer<TimeCourse> soFar) {
        List<TimeCourse.Track> tracks = new ArrayList<>();
        List<Outcome> held = new ArrayList<>();
        long refused = 0;
        // With fewer windows than threads, the threads are better spent inside each window.
        Work inner = (windows.size() < work.threads() ? work : work.withThreads(1))
                .withListener((stage, count, total) -> {});
        for (Selection channel : request.channels()) {
            List<Outcome> outcomes = work.map(windows.size(), w -> {
                Outcome outcome = analyse(channel.withSpan(windows.get(w)), inner);
                work.report("Windows", done.incrementAndGet(), total());
                return outcome;
            });
            refused += outcomes.stream()
                    .filter(outcome -> outcome.refusal() != null)
                    .count();
            if (refused == total()) {
                throw new BadInputException("No window can be analysed. "
                        + outcomes.get(outcomes.size() / 2).refusal());
            }
            for (int w = 0; w < outcomes.size(); w++) {
                tally.add(outcomes.get(w).advice(), channel.phase().name() + " at " + windows.get(w));
            }
            if (overChannels) {
                held.addAll(outcomes);
                tracks.addAll(tracks(List.of(channel), outcomes, false));
            } else {
                tracks.addAll(checked(tracks(List.of(channel), outcomes, true)));
            }
            if (tracks.size() < request.channels().size()) {
                soFar.accept(result(tracks));
            }
        }
        return result(overChannels ? checked(tracks(request.channels(), held, true)) : tracks);
    }

    /** The outcomes are those of every window of each of these channels, which are corrected together or not yet. */
    private List<TimeCourse.Track> tracks(List<Selection> channels, List<Outcome> outcomes, boolean corrected) {
        List<List<TimeCourse.Point>> byMeasure = IntStream.range(
                        0, request.measures().size())
                .mapToObj(m -> points(outcomes, m, corrected))
                .toList();
        return IntStream.range(0, channels.size())
                .mapToObj(c -> new TimeCourse.Track(
                        channels.get(c),
                        byMeasure.stream()
                                .map(points -> points.subList(c * windows.size(), (c + 1) * windows.size()))
                                .toList()))
                .toList();
    }

    private List<TimeCourse.Track> checked(List<TimeCourse.Track> tracks) {
        if (!shared.isEmpty()) {
            tracks.forEach(track -> artefacts.check(track, work));
        }
        return tracks;
    }

    private long total() {
        return (long) windows.size() * request.channels().size();
    }

    private TimeCourse result(List<TimeCourse.Track> tracks) {
        List<Advice> advice = new ArrayList<>();
        TestChecks.tooFewSurrogates(
                        request.settings(), request.correction(), (int) (overChannels ? total() : windows.size()))
                .ifPresent(advice::add);
        if (!shared.isEmpty()) {
            BandChecks.narrowFastBand(request.channels().get(0), request.slow(), request.fast(), request.settings())
                    .ifPresent(advice::add);
        }
        advice.addAll(artefacts.advice());
        TestChecks.liberalSurrogate(request.settings()).ifPresent(advice::add);
        advice.addAll(tally.summary());
        return new TimeCourse(request, windows, List.copyOf(tracks), List.copyOf(advice));
    }

    private List<TimeCourse.Point> points(List<Outcome> outcomes, int measure, boolean isCorrected) {
        List<Estimate> estimates = outcomes.stream()
                .map(outcome -> outcome.estimates().get(measure))
                .toList();
        double[] corrected = request.correction()
                .apply(estimates.stream().map(Estimate::distribution).toList());
        return IntStream.range(0, corrected.length)
                .mapToObj(w -> new TimeCourse.Point(
                        estimates.get(w).value(),
                        estimates.get(w).z(),
                        estimates.get(w).p(),
                        isCorrected ? corrected[w] : Double.NaN,
                        outcomes.get(w).intervals().get(measure)))
                .toList();
    }

    private Outcome analyse(Selection window, Work inner) {
        Band slow = request.slow();
        Band fast = request.fast();
        Settings settings = request.settings();
        Map<WindowMeasure, Estimate> estimates = new HashMap<>();
        Map<WindowMeasure, Interval> intervals = new HashMap<>();
        List<Advice> advice = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        attempt(refusals, () -> {
            if (!shared.isEmpty()) {
                CleanData data = BandChecks.read(window, slow, fast, settings);
                Optional<String> flatness = data.flatness();
                if (flatness.isPresent()) {
                    advice.add(Advice.of("flat-channel", flatness.get()));
                } else {
                    analyseShared(Signals.forPair(data, settings, slow, fast), estimates, intervals, advice, inner);
                }
            }
        });
        request.measures().stream()
                .filter(measure -> !(measure instanceof Measure))
                .forEach(measure -> attempt(
                        refusals, () -> estimates.put(measure, measure.inWindow(window, slow, fast, settings, inner))));
        List<Estimate> inOrder = request.measures().stream()
                .map(measure -> estimates.getOrDefault(measure, Estimate.impossible("not analysed")))
                .toList();
        advice.addAll(TestChecks.uncomputable(request.measures().stream()
                .filter(estimates::containsKey)
                .map(estimates::get)
                .toList()));
        refusals.forEach(reason -> advice.add(Advice.of("window-left-empty", reason)));
        return new Outcome(
                inOrder,
                request.measures().stream()
                        .map(measure -> intervals.getOrDefault(measure, Interval.NONE))
                        .toList(),
                advice,
                estimates.isEmpty() && !refusals.isEmpty() ? refusals.get(0) : null);
    }

    private static void attempt(List<String> refusals, Runnable analysis) {
        try {
            analysis.run();
        } catch (BadInputException e) {
            refusals.add(e.getMessage());
        }
    }

    private void analyseShared(
            Signals signals,
            Map<WindowMeasure, Estimate> estimates,
            Map<WindowMeasure, Interval> intervals,
            List<Advice> advice,
            Work inner) {
        List<Band> slow = List.of(request.slow());
        List<Band> fast = List.of(request.fast());
        signals.keep(request.slow(), request.fast(), inner);
        List<Measure> modelled =
                shared.stream().filter(GlmCoupling.MEASURES::contains).toList();
        Optional<GlmSurfaces> fitted = request.intervals() && !modelled.isEmpty()
                ? signals.fit(request.slow(), request.fast())
                : Optional.empty();
        estimates.putAll(Sweep.pair(signals, shared, request.slow(), request.fast(), inner));
        advice.addAll(SignalChecks.all(signals, slow, fast, inner));
        fitted.ifPresent(surfaces -> modelled.forEach(measure -> intervals.put(
                measure, surfaces.blockInterval(measure, request.settings().seed()))));
    }
}
