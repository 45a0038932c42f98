package org.comodulo.recording;

import java.util.Arrays;
import java.util.Objects;

/** A channel's recorded samples in physical units, joined end to end and read on demand from any thread. */
public interface Samples {
    /** {@return the number of samples} */
    long count();

    /**
     * Reads consecutive samples. The range must lie within {@link #count()}.
     *
     * @param first the index of the first sample, from 0
     * @param length how many samples to read
     * @return a new array that the caller may change, with NaN for a missing value
     * @throws BadInputException if the file can no longer be read
     * @throws IndexOutOfBoundsException if the samples are held in an array and the range leaves it
     * @throws ArithmeticException if the samples are held in an array and {@code first} does not fit an {@code int}
     */
    double[] read(long first, int length);

    /**
     * Wraps samples that are held in memory.
     *
     * @param values the samples; the array is not copied, and must not change afterwards
     * @return samples that read from the array
     */
    static Samples of(double[] values) {
        return new Samples() {
            @Override
            public long count() {
                return values.length;
            }

            @Override
            public double[] read(long first, int length) {
                int from = Objects.checkFromIndexSize(Math.toIntExact(first), length, values.length);
                return Arrays.copyOfRange(values, from, from + length);
            }
        };
    }
}
