package org.comodulo.stats;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Independent random streams from one seed, so that a draw does not depend on which thread makes it. */
public final class Seeds {
    private static final long STREAM_SPACING = 0xD1B54A32D192ED03L;

    private Seeds() {}

    public static UniformRandomProvider stream(long seed, long index) {
        long base = RandomSource.SPLIT_MIX_64.create(Long.valueOf(seed)).nextLong();
        return RandomSource.XO_SHI_RO_256_PP.create(Long.valueOf(base + index * STREAM_SPACING));
    }
}
