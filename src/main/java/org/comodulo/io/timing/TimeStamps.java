package org.comodulo.io.timing;

import org.comodulo.io.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * A file's time for each sample.
 *
 * @param name what the file calls them
 * @param scale their unit, or null where the file does not say
 */
public record TimeStamps(
        String name, double[] values, @Nullable TimeScale scale) {}
