package org.comodulo.io.timing;

import java.util.Arrays;
import org.comodulo.io.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * A file's time for each sample.
 *
 * @param name what the file calls them
 * @param scale their unit, or null where the file does not say
 * @param converted whether the file has them in a unit that is no {@link TimeScale}
 */
public record TimeStamps(
        String name, double[] values, @Nullable TimeScale scale, boolean converted) {
    public TimeStamps(String name, double[] values, @Nullable TimeScale scale) {
        this(name, values, scale, false);
    }

    /** The stamps under a heading such as {@code Time (min)}, whose unit may be one that a user cannot choose. */
    public static TimeStamps titled(String name, double[] values, String title) {
        TimeStamps stamps = new TimeStamps(name, values, TimeNames.scale(title));
        double unitS = TimeNames.otherUnitS(title);
        return Double.isNaN(unitS) ? stamps : stamps.inSeconds(unitS);
    }

    TimeStamps inSeconds(double unitS) {
        return new TimeStamps(
                name, Arrays.stream(values).map(value -> value * unitS).toArray(), TimeScale.S, true);
    }
}
