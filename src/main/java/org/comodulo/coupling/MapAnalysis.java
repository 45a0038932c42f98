package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.comodulo.coupling.detect.BandRange;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/** One computation of a comodulogram, from its plan to its corrected cells. */
final class MapAnalysis {
    private final Selection selection;
    private final MapSettings map;
    private final Settings settings;
    private final long budgetBytes;
    private final Work work;
    private final MapPlan plan;

    MapAnalysis(Selection selection, MapSettings map, Settings settings, long budgetBytes, Work work) {
        this.selection = selection;
        this.map = map;
        this.settings = settings;
        this.budgetBytes = budgetBytes;
        this.work = work;
        this.plan = new MapPlan(selection, map, settings);
    }

    Comodulogram compute() {
        return Chunks.apply(selection, List.of(map.measure()), settings) ? inChunks() : whole();
    }

    Comodulogram inChunks() {
        List<Band> slow = plan.slowBands();
        List<Band> fast = plan.fastBands();
        Chunks chunks = new Chunks(
                selection, settings, longestReachS(), slow.get(slow.size() - 1), fast.get(fast.size() - 1), work);
        Optional<String> flatness = chunks.flatness(slow.get(0));
        if (flatness.isPresent()) {
            return flat(flatness.get());
        }
        ChunkedSweep sweep = new ChunkedSweep(chunks, work);
        Comodulogram plain = corrected(sweep.map(map.measure(), plan.groups(), false), chunks.analysedS());
        List<Advice> advice = new ArrayList<>(sweep.check(slow, fast, coupled(plain)));
        if (settings.cleaning().checksArtefacts() && settings.surrogates() > 0) {
            SecondTest.ofMap(
                            sweep.retest(),
                            plain,
                            () -> corrected(sweep.map(map.measure(), plan.groups(), true), 0)
                                            .significantCount()
                                    > 0)
                    .ifPresent(advice::add);
        }
        advice.addAll(adviceOnTheChoices(plain.cells()));
        return new Comodulogram(plain.run().adding(advice), map, plain.cells());
    }

    private Comodulogram flat(String reason) {
        return new Comodulogram(
                SignalChecks.flatRun(selection, settings, reason), map, cells(pair -> Estimate.impossible(reason)));
    }

    private static MapPlan.@Nullable Pair coupled(Comodulogram plain) {
        return plain.peak().filter(plain::isSignificant).map(MapPlan.Pair::of).orElse(null);
    }

    private Comodulogram whole() {
        if (!Measure.CLASSIC.contains(map.measure())) {
            BandRange range = BandRange.of(plan.slowBands(), plan.fastBands());
            UsableTime.requireRoomForModels(selection, range.slow(), range.fast());
        }
        CleanData data = CleanData.read(selection, longestReachS(), settings);
        Optional<String> flatness = data.flatness();
        if (flatness.isPresent()) {
            return flat(flatness.get());
        }
        refuseShortEpochs(data);
        // Every cell is taken over the same samples, so a cell must be possible both alone and beside the others.
        plan.mask(pair -> data.shortness(pair.slow(), settings.reachS(selection, pair.slow(), pair.fast())));
        double reachS = longestReachS();
        plan.mask(pair -> data.shortness(pair.slow(), reachS));
        List<Band> slow = plan.slowBands();
        List<Band> fast = plan.fastBands();
        BandRange range = BandRange.of(slow, fast);
        Signals whole = new Signals(data, settings, reachS, slow.get(slow.size() - 1), fast.get(fast.size() - 1));
        PooledTrials trials = PooledTrials.of(whole, range);
        Signals signals = trials.signals();
        Comodulogram plain = sweep(signals);
        List<Comodulogram.Cell> cells = plain.cells();
        MapPlan.Pair coupled = coupled(plain);

        List<Advice> advice = new ArrayList<>();
        work.map(2, which -> which == 0 ? adviceOnTheSignal(whole, trials, coupled) : secondTest(signals, range, plain))
                .forEach(advice::addAll);
        advice.addAll(adviceOnTheChoices(cells));
        TestChecks.hiddenByFewBlocks(signals, plain).ifPresent(advice::add);
        return new Comodulogram(plain.run().adding(advice), map, cells);
    }

    /** {@code coupled} is the strongest significant cell, if there is one. */
    private List<Advice> adviceOnTheSignal(Signals whole, PooledTrials trials, MapPlan.@Nullable Pair coupled) {
        List<Band> slow = plan.slowBands();
        List<Band> fast = plan.fastBands();
        List<Advice> advice =
                new ArrayList<>(SignalChecks.all(whole, slow, fast, coupled == null ? null : coupled.fast(), work));
        advice.addAll(
                trials.advice(rest -> coupled != null && SecondTest.survives(rest, coupled, map.measure(), work)));
        if (settings.cleaning().checksArtefacts()) {
            advice.addAll(SteadyArtefacts.find(whole, slow, fast, coupled, work));
        }
        return advice;
    }

    private List<Advice> secondTest(Signals signals, BandRange range, Comodulogram plain) {
        return settings.cleaning().checksArtefacts()
                ? SecondTest.ofMap(signals, range, plain, rest -> sweep(rest).significantCount() > 0, work).stream()
                        .toList()
                : List.of();
    }

    /** The warnings that need no data but the cells. */
    private List<Advice> adviceOnTheChoices(List<Comodulogram.Cell> cells) {
        List<Advice> advice = new ArrayList<>();
        TestChecks.liberalSurrogate(settings).ifPresent(advice::add);
        BandChecks.narrowMapBands(plan.pairs(), settings).ifPresent(advice::add);
        TestChecks.tooFewSurrogates(settings, map.correction(), (int)
                        cells.stream().filter(cell -> !cell.isMasked()).count())
                .ifPresent(advice::add);
        advice.addAll(TestChecks.uncomputable(IntStream.range(0, cells.size())
                .filter(cell -> plan.pair(cell) != null)
                .mapToObj(cell -> cells.get(cell).estimate())
                .toList()));
        return advice;
    }

    private void refuseShortEpochs(CleanData data) {
        if (plan.pairs().stream()
                .allMatch(pair -> data.shortness(pair.slow(), settings.reachS(selection, pair.slow(), pair.fast()))
                        .isPresent())) {
            ShortEpochs.ofMap(
                            data,
                            map,
                            Collections.max(
                                    plan.pairs(),
                                    Comparator.comparingDouble(
                                            pair -> pair.slow().centreHz())),
                            settings)
                    .ifPresent(reason -> {
                        throw new BadInputException("No cell of the map can be computed. " + reason);
                    });
        }
    }

    /** The tested and corrected cells, with no warnings. */
    private Comodulogram sweep(Signals signals) {
        return corrected(Sweep.run(signals, map.measure(), plan.groups(), budgetBytes, work), signals.analysedS());
    }

    private Comodulogram corrected(Map<MapPlan.Pair, Estimate> estimates, double analysedS) {
        return new Comodulogram(
                new Run(selection, settings, analysedS, List.of()),
                map,
                cells(pair -> Objects.requireNonNull(estimates.get(pair))));
    }

    private double longestReachS() {
        return MapPlan.longestReachS(plan.pairs(), selection, settings);
    }

    private List<Comodulogram.Cell> cells(Function<MapPlan.Pair, Estimate> estimateOf) {
        double[] phaseHz = map.phase().centresHz();
        double[] amplitudeHz = map.amplitude().centresHz();
        List<Estimate> estimates = new ArrayList<>();
        for (int cell = 0; cell < phaseHz.length * amplitudeHz.length; cell++) {
            MapPlan.Pair pair = plan.pair(cell);
            estimates.add(pair == null ? Estimate.impossible(plan.reason(cell)) : estimateOf.apply(pair));
        }
        double[] corrected = map.correction()
                .apply(estimates.stream().map(Estimate::distribution).toList(), amplitudeHz.length);
        List<Comodulogram.Cell> cells = new ArrayList<>();
        for (int cell = 0; cell < corrected.length; cell++) {
            MapPlan.Pair pair = estimates.get(cell).obstacle() == null ? plan.pair(cell) : null;
            cells.add(new Comodulogram.Cell(
                    phaseHz[cell / amplitudeHz.length],
                    amplitudeHz[cell % amplitudeHz.length],
                    pair == null ? null : pair.slow(),
                    pair == null ? null : pair.fast(),
                    estimates.get(cell),
                    corrected[cell]));
        }
        return List.copyOf(cells);
    }
}
