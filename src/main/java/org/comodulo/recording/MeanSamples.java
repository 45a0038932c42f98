package org.comodulo.recording;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The mean of some channels, sample by sample. It is missing wherever one of them is, since a mean of the rest would
 * jump there. Blocks of it are kept while memory allows, because every channel of a page asks for the same ones.
 */
final class MeanSamples implements Samples {

    private static final int BLOCK = 4096;
    private static final int KEPT_BLOCKS = 8192;

    private record Block(long index, double[] values) {}

    private final List<Samples> members;
    private final AtomicReferenceArray<@Nullable SoftReference<Block>> kept = new AtomicReferenceArray<>(KEPT_BLOCKS);

    MeanSamples(List<Samples> members) {
        this.members = members;
    }

    @Override
    public long count() {
        return members.get(0).count();
    }

    @Override
    public double[] read(long first, int length) {
        double[] values = new double[length];
        for (int done = 0; done < length; ) {
            int offset = (int) ((first + done) % BLOCK);
            int part = Math.min(length - done, BLOCK - offset);
            System.arraycopy(block((first + done) / BLOCK), offset, values, done, part);
            done += part;
        }
        return values;
    }

    private double[] block(long index) {
        int slot = (int) (index % KEPT_BLOCKS);
        Block block =
                Optional.ofNullable(kept.get(slot)).map(SoftReference::get).orElse(null);
        if (block == null || block.index() != index) {
            double[] mean = new double[(int) Math.min(BLOCK, count() - index * BLOCK)];
            for (Samples member : members) {
                double[] values = member.read(index * BLOCK, mean.length);
                for (int i = 0; i < mean.length; i++) {
                    mean[i] += values[i] / members.size();
                }
            }
            block = new Block(index, mean);
            kept.set(slot, new SoftReference<>(block));
        }
        return block.values();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeanSamples mean && members.equals(mean.members);
    }

    @Override
    public int hashCode() {
        return members.size();
    }
}
