package org.comodulo.coupling;

import static org.comodulo.coupling.RunningSums.LONGS;

import java.util.Arrays;
import java.util.List;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.stats.Rearrangement;
import org.comodulo.stats.Surrogate;

/**
 * Tort's index at the full rate, at a cost per phase-bin crossing and not per sample. The envelope's total in a bin is
 * its running sum at every exit from the bin less that at every entry, and a rearrangement only changes where the
 * running sums are looked up, and adds its cuts.
 */
final class TortKernel implements Kernel {
    private static final int BINS = PhaseBins.COUNT;

    private final List<byte[]> bins;
    private final List<Crossings> phases;
    private final int length;

    TortKernel(Scope scope, List<Band> slow, Work work) {
        bins = work.map(slow.size(), i -> PhaseBins.of(scope.signals().slow(slow.get(i), 1)));
        Settings settings = scope.signals().settings();
        // Crossings and running sums repay their making only over many rearrangements.
        boolean rearranging = settings.surrogates() > 0 && settings.surrogate() != Surrogate.AAFT;
        phases = work.map(rearranging ? slow.size() : 0, i -> Crossings.of(bins.get(i)));
        length = scope.signals().length();
    }

    @Override
    public String whyUndefined() {
        return "some of the 18 phase bins hold no sample. Choose a longer span, or another measure.";
    }

    @Override
    public Cells with(List<Envelope> fast, Work work) {
        int size = RunningSums.ENVELOPES;
        List<RunningSums> groups = work.map(
                phases.isEmpty() ? 0 : (fast.size() + size - 1) / size,
                g -> RunningSums.of(fast.subList(g * size, Math.min(fast.size(), (g + 1) * size))));
        return new Cells() {
            @Override
            public double[] observed() {
                return phases.isEmpty() ? plainly(fast, work) : indices(groups, fast.size(), Rearrangement.IDENTITY);
            }

            @Override
            public double[] asTested() {
                return observed();
            }

            @Override
            public double[][] rearranged(List<Rearrangement> draws) {
                return draws.stream()
                        .map(draw -> indices(groups, fast.size(), draw))
                        .toArray(double[][]::new);
            }
        };
    }

    private double[] plainly(List<Envelope> fast, Work work) {
        return work
                .map(bins.size(), p -> {
                    int[] counts = PhaseBins.counts(bins.get(p));
                    return fast.stream()
                            .mapToDouble(envelope ->
                                    PhaseBins.tortIndex(PhaseBins.means(bins.get(p), counts, envelope.values())))
                            .toArray();
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[] indices(List<RunningSums> groups, int envelopes, Rearrangement draw) {
        List<Rearrangement.Block> blocks = draw.blocksOf(length);
        long[][] sums = new long[groups.size()][phases.size() * BINS * LONGS];
        int[] rowOf = new int[Crossings.TILE];
        for (int tile = 0; tile * Crossings.TILE < length; tile++) {
            locate(blocks, tile * Crossings.TILE, rowOf);
            for (int g = 0; g < sums.length; g++) {
                for (int p = 0; p < phases.size(); p++) {
                    addCrossings(phases.get(p), tile, rowOf, groups.get(g).rows(), sums[g], p * BINS * LONGS);
                }
            }
        }
        double[] indices = new double[phases.size() * envelopes];
        double[] means = new double[BINS];
        for (int g = 0; g < sums.length; g++) {
            RunningSums group = groups.get(g);
            for (int p = 0; p < phases.size(); p++) {
                addCuts(phases.get(p).bins(), blocks, group.rows(), sums[g], p * BINS * LONGS);
                for (int e = 0; e < group.means().length; e++) {
                    for (int bin = 0; bin < BINS; bin++) {
                        means[bin] = group.mean(
                                e,
                                sums[g],
                                (p * BINS + bin) * LONGS,
                                phases.get(p).counts()[bin]);
                    }
                    indices[p * envelopes + g * RunningSums.ENVELOPES + e] = PhaseBins.tortIndex(means);
                }
            }
        }
        return indices;
    }

    /** Finds the row of running sums that each time of a tile looks up. */
    private static void locate(List<Rearrangement.Block> blocks, int tileStart, int[] rowOf) {
        for (Rearrangement.Block block : blocks) {
            int to = Math.min(rowOf.length, block.target() + block.length() - tileStart);
            int move = tileStart + block.source() - block.target();
            for (int i = Math.max(0, block.target() - tileStart); i < to; i++) {
                rowOf[i] = (i + move) * LONGS;
            }
        }
    }

    private static void addCrossings(Crossings phase, int tile, int[] rowOf, long[] rows, long[] sums, int base) {
        char[] offsets = phase.offsets();
        int[] starts = phase.starts();
        for (int list = 0; list < Crossings.LISTS; list++) {
            long s0 = 0;
            long s1 = 0;
            long s2 = 0;
            long s3 = 0;
            int end = starts[tile * Crossings.LISTS + list + 1];
            for (int i = starts[tile * Crossings.LISTS + list]; i < end; i++) {
                int row = rowOf[offsets[i]];
                s0 += rows[row];
                s1 += rows[row + 1];
                s2 += rows[row + 2];
                s3 += rows[row + 3];
            }
            int lower = base + list / 2 * LONGS;
            int upper = base + (list / 2 + 1) % BINS * LONGS;
            int left = list % 2 == 0 ? lower : upper;
            int entered = list % 2 == 0 ? upper : lower;
            move(sums, left, entered, s0);
            move(sums, left + 1, entered + 1, s1);
            move(sums, left + 2, entered + 2, s2);
            move(sums, left + 3, entered + 3, s3);
        }
    }

    private static void move(long[] sums, int left, int entered, long amount) {
        sums[left] += amount;
        sums[entered] -= amount;
    }

    /** Each block opens in the bin of the sample before it, ahead of any crossing there, and closes in its last. */
    private static void addCuts(byte[] bins, List<Rearrangement.Block> blocks, long[] rows, long[] sums, int base) {
        for (Rearrangement.Block block : blocks) {
            int opens = base + bins[Math.max(0, block.target() - 1)] * LONGS;
            int closes = base + bins[block.target() + block.length() - 1] * LONGS;
            for (int j = 0; j < LONGS; j++) {
                sums[opens + j] -= rows[block.source() * LONGS + j];
                sums[closes + j] += rows[(block.source() + block.length()) * LONGS + j];
            }
        }
    }
}
