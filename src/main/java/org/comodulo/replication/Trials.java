package org.comodulo.replication;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulation;
import org.comodulo.stats.Seeds;

/** Repeats a simulation on fresh seeds, and measures each. */
final class Trials {

    /** Some numbers from one simulation. The seed is for its surrogates. */
    @FunctionalInterface
    interface Measurement {
        double[] of(Simulation simulation, long seed, Work work);
    }

    private Trials() {}

    /** Returns {@code [number][run]}. The seeds follow from {@code seed} and the name, so no study moves another's. */
    static double[][] of(String name, Recipe recipe, int runs, long seed, Work work, Measurement measurement) {
        long[] seeds = Seeds.stream(seed, name.hashCode()).longs(runs).toArray();
        Work alone = work.withThreads(1).withListener((stage, done, total) -> {});
        AtomicInteger done = new AtomicInteger();
        List<double[]> byRun = work.map(runs, run -> {
            double[] numbers = measurement.of(recipe.withSeed(seeds[run]).run(alone), seeds[run], alone);
            if (Arrays.stream(numbers).anyMatch(Double::isNaN)) {
                throw new IllegalStateException(name + " gave no number in run " + (run + 1));
            }
            work.report(name, done.incrementAndGet(), runs);
            return numbers;
        });
        return IntStream.range(0, byRun.get(0).length)
                .mapToObj(number ->
                        byRun.stream().mapToDouble(numbers -> numbers[number]).toArray())
                .toArray(double[][]::new);
    }

    /** The measures of a simulation's own channels and bands. */
    static List<Estimate> estimates(Simulation simulation, List<Measure> measures, Settings settings, Work work) {
        return List.copyOf(Coupling.analyse(
                        simulation.selection(),
                        simulation.slow(),
                        simulation.fast(),
                        measures,
                        settings.withoutArtefactChecks(),
                        work)
                .estimates()
                .values());
    }

    /** Each measure's absolute value, untested. */
    static Measurement values(List<Measure> measures, Settings settings) {
        return (simulation, seed, work) -> estimates(simulation, measures, settings.withSurrogates(0), work).stream()
                .mapToDouble(estimate -> Math.abs(estimate.value()))
                .toArray();
    }

    /** For each measure, 1 if it is significant and 0 if not. */
    static Measurement detections(List<Measure> measures, Settings settings) {
        return (simulation, seed, work) -> estimates(simulation, measures, settings.withSeed(seed), work).stream()
                .mapToDouble(
                        estimate -> Double.isNaN(estimate.p()) ? Double.NaN : estimate.p() <= settings.level() ? 1 : 0)
                .toArray();
    }
}
