package org.comodulo.recording;

import java.util.Arrays;
import java.util.Objects;

/** A channel's recorded samples in physical units, joined end to end and read on demand from any thread. */
public interface Samples {
    long count();

    /**
     * Reads {@code length} samples, starting at index {@code first}. A missing value is NaN. The array is new, and the caller's to change.
     *
     * @throws BadInputException if the file can no longer be read
     */
    double[] read(long first, int length);

    /** Samples held in memory. The array is not copied and must not change afterwards. */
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
