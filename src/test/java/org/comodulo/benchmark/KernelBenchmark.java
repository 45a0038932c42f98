package org.comodulo.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.comodulo.coupling.numeric.BinTotals;
import org.comodulo.coupling.numeric.Columns;
import org.comodulo.coupling.numeric.Crossings;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.coupling.numeric.PhaseBins;
import org.comodulo.coupling.numeric.Pooled;
import org.comodulo.coupling.numeric.RunningSums;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Gain;
import org.comodulo.dsp.Spectrum;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Stretch;
import org.comodulo.stats.Aaft;
import org.comodulo.stats.Rearrangement;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.TestSignals;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops of the standard map, each on one thread and at the size that the map gives it. JMH runs them. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {
    private static final double RATE_HZ = 1250;
    private static final double DURATION_S = 60;
    private static final int DRAWS = 16;
    private static final int STRIDE = 6;

    private final Work alone = Work.withDefaults().withThreads(1);
    private final Stretch signal = new Stretch(0, RATE_HZ, TestSignals.thetaGamma(RATE_HZ, DURATION_S, 1));
    private final int length = signal.values().length;
    private final Pooled source = new Pooled(List.of(new Pooled.Part(transform(), 0, length)), RATE_HZ);
    private final List<Analytic> phases = IntStream.rangeClosed(3, 20)
            .mapToObj(hz -> source.band(gain(hz, 2), 1))
            .toList();
    private final List<Envelope> envelopes = IntStream.range(0, 33)
            .mapToObj(i -> Envelope.of(source, gain(40 + 5 * i, 40), 1))
            .toList();
    private final List<Rearrangement> draws = IntStream.range(0, DRAWS)
            .mapToObj(draw -> Rearrangement.blocks((int) DURATION_S, Seeds.stream(1, draw)))
            .toList();

    private final Crossings crossings = Crossings.of(
            phases.stream().map(phase -> PhaseBins.Runs.of(PhaseBins.of(phase))).toList(), alone);
    private final RunningSums sums = RunningSums.of(envelopes);
    private final Columns columns =
            new Columns(envelopes.stream().map(Envelope::standardised).toList(), STRIDE);
    private final float[][] weights = phases.stream()
            .flatMap(phase -> phase.unitVectors().stream())
            .map(series -> Columns.thin(series, STRIDE))
            .toArray(float[][]::new);
    private final Aaft aaft = new Aaft(source.band(gain(80, 40), 1).real());
    private final double[] randomPhases = Aaft.randomPhases(Aaft.periodFor(length), Seeds.stream(1, 0));

    private static Gain gain(double centreHz, double widthHz) {
        return Gain.cosine(Band.around(centreHz, widthHz), widthHz / 2, RATE_HZ);
    }

    private Spectrum transform() {
        return Spectrum.of(signal, signal.span(), 3);
    }

    @Benchmark
    public Spectrum transformOfTheSignal() {
        return transform();
    }

    @Benchmark
    public float[] oneEnvelope() {
        return source.magnitudes(gain(80, 40));
    }

    @Benchmark
    @OperationsPerInvocation(DRAWS)
    public int[][][] oneSurrogateOfTheTortMap() {
        return BinTotals.of(
                crossings,
                sums,
                draws.stream().map(draw -> draw.blocksOf(length)).toList(),
                alone);
    }

    @Benchmark
    @OperationsPerInvocation(DRAWS)
    public double[][] oneSurrogateOfTheMvlMap() {
        return columns.moved(draws).project(weights, 0, alone);
    }

    @Benchmark
    public Envelope oneAaftEnvelope() {
        return Envelope.ofPeriodic(aaft.surrogate(randomPhases), RATE_HZ, length);
    }
}
