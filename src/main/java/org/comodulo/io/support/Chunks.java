package org.comodulo.io.support;

import org.comodulo.recording.Samples;

/** Walks through samples a chunk at a time, so that a long channel needs little memory. */
public final class Chunks {
    private static final int SAMPLES = 1 << 15;

    /** Takes one chunk, and the index of its first sample counted from the start of the walk. */
    @FunctionalInterface
    public interface Visitor<E extends Exception> {
        void visit(long index, double[] values) throws E;
    }

    private Chunks() {}

    public static <E extends Exception> void forEach(Samples samples, long first, long count, Visitor<E> visitor)
            throws E {
        for (long done = 0; done < count; done += SAMPLES) {
            visitor.visit(done, samples.read(first + done, (int) Math.min(SAMPLES, count - done)));
        }
    }
}
