package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.coupling.numeric.PhaseBins;
import org.comodulo.coupling.numeric.Pooled;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Span;

/**
 * A span cut into blocks of one length, so that a measure can be taken over any set of them. Tort's index and the mean
 * vectors are pooled over the samples of a set. Any other measure is taken in each block, and averaged.
 *
 * @param sums for each block, numbers that add up over a set
 */
record Blocks(WindowMeasure measure, List<double[]> sums) {
    private static final int BINS = PhaseBins.COUNT;

    static boolean isPooled(WindowMeasure measure) {
        return measure == Measure.TORT || measure == Measure.MVL || measure == Measure.OZKURT;
    }

    /** The shortest block for a measure. One that stands alone needs more cycles than one that is pooled. */
    static double leastS(WindowMeasure measure, Band slow) {
        return isPooled(measure)
                ? Math.max(0.5, 3 / slow.centreHz())
                : Math.max(measure == Measure.COHERENCE ? 2 : 1, 6 / slow.centreHz());
    }

    /** Cuts each clean piece into as many blocks of this many points as it holds. */
    static Blocks of(Signals signals, int points, WindowMeasure measure, Band slow, Band fast, Work work) {
        List<Integer> starts = new ArrayList<>();
        int first = 0;
        for (Pooled.Part part : signals.parts()) {
            for (int at = 0; at + points <= part.count(); at += points) {
                starts.add(first + at);
            }
            first += part.count();
        }
        return new Blocks(
                measure,
                isPooled(measure)
                        ? pooled(signals, starts, points, measure, slow, fast)
                        : separate(signals, starts, points, measure, slow, fast, work));
    }

    /** A measure with no unit is given the envelope over its mean, so that a louder span does not outweigh the other when blocks are exchanged. */
    private static List<double[]> pooled(
            Signals signals, List<Integer> starts, int points, WindowMeasure measure, Band slow, Band fast) {
        Analytic phase = signals.slow(slow, 1);
        Envelope envelope = signals.envelope(fast);
        double scale = measure == Measure.MVL ? 1 : 1 / envelope.moments().mean();
        byte[] bins = PhaseBins.of(phase);
        List<float[]> unit = measure == Measure.TORT ? List.of() : phase.unitVectors();
        return starts.stream()
                .map(start -> {
                    double[] sums = new double[unit.isEmpty() ? 2 * BINS : 4];
                    for (int i = start; i < start + points; i++) {
                        double amplitude = scale * envelope.values()[i];
                        if (unit.isEmpty()) {
                            sums[bins[i]] += amplitude;
                            sums[BINS + bins[i]]++;
                        } else {
                            sums[0] += amplitude * unit.get(0)[i];
                            sums[1] += amplitude * unit.get(1)[i];
                            sums[2] += amplitude * amplitude;
                            sums[3]++;
                        }
                    }
                    return sums;
                })
                .toList();
    }

    /** A block that has no value is left out. */
    private static List<double[]> separate(
            Signals signals, List<Integer> starts, int points, WindowMeasure measure, Band slow, Band fast, Work work) {
        List<double[]> values = new ArrayList<>();
        for (int start : starts) {
            work.checkpoint();
            double fromS = signals.channel(Filter.Role.AMPLITUDE).timeS(start);
            Selection block = signals.data().selection().withSpan(new Span(fromS, fromS + points / signals.rateHz()));
            Attempts.ifPossible(() -> measure.inWindow(
                                    block, slow, fast, signals.settings().valuesOnly(), work)
                            .value())
                    .filter(Double::isFinite)
                    .ifPresent(value -> values.add(new double[] {Math.abs(value), 1}));
        }
        return values;
    }

    /** The blocks of this span, then those of another. */
    Blocks then(Blocks other) {
        return new Blocks(
                measure, Stream.concat(sums.stream(), other.sums.stream()).toList());
    }

    /** The measure over the blocks {@code order[from]} to {@code order[from + count - 1]}. */
    double value(int[] order, int from, int count) {
        double[] total = new double[sums.get(0).length];
        for (int i = from; i < from + count; i++) {
            double[] block = sums.get(order[i]);
            for (int j = 0; j < total.length; j++) {
                total[j] += block[j];
            }
        }
        if (measure == Measure.TORT) {
            double[] means = new double[BINS];
            Arrays.setAll(means, bin -> total[bin] / total[BINS + bin]);
            return PhaseBins.tortIndex(means);
        }
        if (!isPooled(measure)) {
            return total[0] / total[1];
        }
        return Math.hypot(total[0], total[1]) / (measure == Measure.MVL ? total[3] : Math.sqrt(total[2] * total[3]));
    }
}
