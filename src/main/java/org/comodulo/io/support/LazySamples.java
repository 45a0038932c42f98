package org.comodulo.io.support;

import java.util.Objects;
import org.comodulo.recording.Samples;

/** Samples that are fetched when asked for, and only after the range has been checked. */
public record LazySamples(long count, Source source) implements Samples {
    /** Fills an array with the samples from a given index on. */
    @FunctionalInterface
    public interface Source {
        void fill(long first, double[] values);
    }

    @Override
    public double[] read(long first, int length) {
        Objects.checkFromIndexSize(first, length, count);
        double[] values = new double[length];
        source.fill(first, values);
        return values;
    }
}
