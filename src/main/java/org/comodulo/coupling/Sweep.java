package org.comodulo.coupling;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.coupling.numeric.Memory;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.stats.Aaft;
import org.comodulo.stats.NullDistribution;
import org.comodulo.stats.Rearrangement;
import org.comodulo.stats.Seeds;
import org.comodulo.stats.Surrogate;

/** Runs measures, and their surrogates, over every pairing of some slow with some fast bands. */
final class Sweep {
    /** Rearrangements are worked in batches of about this many columns. */
    private static final int BATCH_COLUMNS = 512;

    private static final int MAX_BATCH = 64;

    /** Generous sizes, per sample, of what a kernel keeps for a slow band, for a fast band and for a PLV cell. */
    private static final double SLOW_BYTES = 12;

    private static final double MODELLED_SLOW_BYTES = 60;
    private static final double FAST_BYTES = 16;
    private static final double CELL_BYTES = 1;

    /** Tort's kernel keeps less: the bins and their crossings, and an envelope with its running sums. */
    private static final double BINNED_SLOW_BYTES = 4;

    private static final double SUMMED_FAST_BYTES = 8;

    private final Signals signals;
    private final Settings settings;
    private final List<Measure> measures;
    private final Work work;
    private final long allCells;
    private final AtomicLong cellDraws = new AtomicLong();
    private final long budgetBytes;

    /** {@code allCells} is the number of pairings over all calls of {@link #run}, for reporting progress. */
    Sweep(Signals signals, List<Measure> measures, long allCells, long budgetBytes, Work work) {
        Memory.requireRoomForSurrogates(
                allCells * measures.size(), signals.settings().surrogates());
        this.signals = signals;
        this.settings = signals.settings();
        this.measures = measures;
        this.allCells = allCells;
        this.budgetBytes = budgetBytes;
        this.work = work;
    }

    /** One measure for each group of slow bands with that group's fast bands. */
    static Map<MapPlan.Pair, Estimate> run(
            Signals signals, Measure measure, Map<List<Band>, List<Band>> groups, long budgetBytes, Work work) {
        long pairings = groups.entrySet().stream()
                .mapToLong(
                        group -> (long) group.getKey().size() * group.getValue().size())
                .sum();
        Sweep sweep = new Sweep(signals, List.of(measure), pairings, budgetBytes, work);
        Map<MapPlan.Pair, Estimate> estimates = new HashMap<>();
        groups.forEach((slow, fast) -> {
            Estimate[][] found = sweep.run(slow, fast)[0];
            for (int s = 0; s < slow.size(); s++) {
                for (int f = 0; f < fast.size(); f++) {
                    estimates.put(new MapPlan.Pair(slow.get(s), fast.get(f)), found[s][f]);
                }
            }
        });
        return estimates;
    }

    /** Some measures, in their order, for one pair of bands. */
    static Map<Measure, Estimate> pair(Signals signals, List<Measure> measures, Band slow, Band fast, Work work) {
        Estimate[][][] found =
                new Sweep(signals, measures, 1, Memory.bandBudgetBytes(), work).run(List.of(slow), List.of(fast));
        Map<Measure, Estimate> estimates = new LinkedHashMap<>();
        for (int m = 0; m < found.length; m++) {
            estimates.put(measures.get(m), found[m][0][0]);
        }
        return estimates;
    }

    /** Returns {@code [measure][slow][fast]}. Bands are taken a part at a time where together they would not fit. */
    Estimate[][][] run(List<Band> slow, List<Band> fast) {
        Kernel.Scope scope = scope(signals, slow, fast, work);
        int slowPart = slow.size();
        int fastPart = fast.size();
        while (slowPart * fastPart > 1 && bytesFor(slowPart, fastPart) > budgetBytes) {
            // The fast bands are drawn again for each part of the slow ones, so those are kept together the longer.
            if (slowPart == 1 || (fastPart > 1 && bytesFor(slowPart, 0) < budgetBytes / 2.0)) {
                fastPart = (fastPart + 1) / 2;
            } else {
                slowPart = (slowPart + 1) / 2;
            }
        }
        Estimate[][][] estimates = new Estimate[measures.size()][slow.size()][fast.size()];
        for (int s = 0; s < slow.size(); s += slowPart) {
            List<Band> someSlow = slow.subList(s, Math.min(slow.size(), s + slowPart));
            List<Kernel> kernels =
                    work.map(measures.size(), m -> measures.get(m).factory().create(scope, someSlow, work));
            for (int f = 0; f < fast.size(); f += fastPart) {
                List<Band> someFast = fast.subList(f, Math.min(fast.size(), f + fastPart));
                Estimate[][] part = estimate(kernels, someSlow.size(), someFast);
                for (int m = 0; m < part.length; m++) {
                    for (int row = 0; row < someSlow.size(); row++) {
                        System.arraycopy(part[m], row * someFast.size(), estimates[m][s + row], f, someFast.size());
                    }
                }
            }
        }
        return estimates;
    }

    static Kernel.Scope scope(Signals signals, List<Band> slow, List<Band> fast, Work work) {
        return new Kernel.Scope(
                signals,
                slow.stream().mapToDouble(Band::hiHz).max().orElseThrow(),
                Collections.max(
                        work.map(slow.size(), i -> signals.slowGain(slow.get(i)).passedWidthHz())),
                Collections.max(
                        work.map(fast.size(), i -> signals.fastGain(fast.get(i)).passedWidthHz())));
    }

    private double bytesFor(int slow, int fast) {
        boolean aaft = settings.surrogate() == Surrogate.AAFT && settings.surrogates() > 0;
        if (!aaft && measures.equals(List.of(Measure.TORT))) {
            return signals.length() * (slow * BINNED_SLOW_BYTES + fast * SUMMED_FAST_BYTES);
        }
        double copies = aaft ? 1 + work.threads() : 1;
        double perCell = measures.contains(Measure.PLV) ? CELL_BYTES * Math.max(1, 1000 / signals.rateHz()) * 2 : 0;
        double perSlow = Measure.CLASSIC.containsAll(measures) ? SLOW_BYTES : MODELLED_SLOW_BYTES;
        return signals.length() * (slow * perSlow + copies * fast * (FAST_BYTES + slow * perCell));
    }

    /** Returns {@code [measure][cell]}. */
    private Estimate[][] estimate(List<Kernel> kernels, int slowCount, List<Band> fast) {
        int cellCount = slowCount * fast.size();
        List<Envelope> envelopes = work.map(fast.size(), i -> signals.envelope(fast.get(i)));
        List<Kernel.Cells> cells = work.map(kernels.size(), m -> kernels.get(m).with(envelopes, work));
        List<double[]> observed = work.map(cells.size(), m -> cells.get(m).observed());
        double[][][] surrogates = new double[kernels.size()][cellCount][settings.surrogates()];
        List<double[]> tested = observed;
        if (settings.surrogates() > 0) {
            tested = work.map(cells.size(), m -> cells.get(m).asTested());
            if (settings.surrogate() == Surrogate.AAFT) {
                drawAaft(kernels, fast, surrogates);
            } else {
                drawRearrangements(cells, fast.size(), surrogates);
            }
        }
        Estimate[][] estimates = new Estimate[kernels.size()][cellCount];
        for (int m = 0; m < estimates.length; m++) {
            for (int cell = 0; cell < cellCount; cell++) {
                double value = observed.get(m)[cell];
                estimates[m][cell] = Double.isFinite(value)
                        ? new Estimate(
                                value, new NullDistribution(Math.abs(tested.get(m)[cell]), surrogates[m][cell]), null)
                        : Estimate.impossible(measures.get(m).label() + " cannot be computed: "
                                + kernels.get(m).whyUndefined());
            }
        }
        return estimates;
    }

    private void drawRearrangements(List<Kernel.Cells> cells, int columns, double[][][] surrogates) {
        int batch = Math.min(MAX_BATCH, (BATCH_COLUMNS + columns - 1) / columns);

        work.forEach((settings.surrogates() + batch - 1) / batch, b -> {
            List<Rearrangement> draws = IntStream.range(b * batch, Math.min(settings.surrogates(), (b + 1) * batch))
                    .mapToObj(signals::rearrangement)
                    .toList();
            for (int m = 0; m < cells.size(); m++) {
                work.checkpoint();
                double[][] values = cells.get(m).rearranged(draws);
                for (int i = 0; i < values.length; i++) {
                    store(values[i], b * batch + i, surrogates[m]);
                }
            }
            progressed(draws.size(), surrogates[0].length);
        });
    }

    private void drawAaft(List<Kernel> kernels, List<Band> fast, double[][][] surrogates) {
        List<Aaft> makers =
                work.map(fast.size(), i -> new Aaft(signals.fast(fast.get(i)).real()));
        Work alone = work.withThreads(1);
        work.forEach(settings.surrogates(), draw -> {
            double[] phases = Aaft.randomPhases(signals.length(), Seeds.stream(settings.seed(), draw));
            List<Envelope> envelopes = alone.map(
                    makers.size(),
                    i -> Envelope.ofPeriodic(makers.get(i).surrogate(phases), signals.rateHz(), signals.length()));
            for (int m = 0; m < kernels.size(); m++) {
                store(kernels.get(m).with(envelopes, alone).asTested(), draw, surrogates[m]);
            }
            progressed(1, surrogates[0].length);
        });
    }

    private static void store(double[] values, int draw, double[][] byCell) {
        for (int cell = 0; cell < values.length; cell++) {
            byCell[cell][draw] = Math.abs(values[cell]);
        }
    }

    private void progressed(int draws, int cells) {
        work.report("Surrogates", cellDraws.addAndGet((long) draws * cells) / allCells, settings.surrogates());
    }
}
