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
        CleanData data = CleanData.read(selection, longestReachS(), settings);
        Optional<String> flatness = data.flatness();
        if (flatness.isPresent()) {
            return new Comodulogram(
                    SignalChecks.flatRun(selection, settings, flatness.get()),
                    map,
                    cells(pair -> Estimate.impossible(flatness.get())));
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
        MapPlan.Pair coupled =
                plain.peak().filter(plain::isSignificant).map(MapPlan.Pair::of).orElse(null);

        List<Advice> advice =
                new ArrayList<>(SignalChecks.all(whole, slow, fast, coupled == null ? null : coupled.fast(), work));
        advice.addAll(
                trials.advice(rest -> coupled != null && SecondTest.survives(rest, coupled, map.measure(), work)));
        if (settings.cleaning().checksArtefacts()) {
            work.map(
                            2,
                            which -> which == 0
                                    ? SteadyArtefacts.find(whole, slow, fast, coupled, work)
                                    : SecondTest.ofMap(
                                                    signals,
                                                    range,
                                                    plain,
                                                    rest -> sweep(rest).significantCount() > 0,
                                                    work)
                                            .stream()
                                            .toList())
                    .forEach(advice::addAll);
        }
        TestChecks.liberalSurrogate(settings).ifPresent(advice::add);
        BandChecks.narrowMapBands(plan.pairs(), settings).ifPresent(advice::add);
        TestChecks.tooFewSurrogates(settings, map.correction(), (int)
                        cells.stream().filter(cell -> !cell.isMasked()).count())
                .ifPresent(advice::add);
        advice.addAll(TestChecks.uncomputable(IntStream.range(0, cells.size())
                .filter(cell -> plan.pair(cell) != null)
                .mapToObj(cell -> cells.get(cell).estimate())
                .toList()));
        TestChecks.hiddenByFewBlocks(signals, plain).ifPresent(advice::add);
        return new Comodulogram(plain.run().adding(advice), map, cells);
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
        Map<MapPlan.Pair, Estimate> estimates = Sweep.run(signals, map.measure(), plan.groups(), budgetBytes, work);
        return new Comodulogram(
                new Run(selection, settings, signals.analysedS(), List.of()),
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
