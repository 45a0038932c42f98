package org.comodulo.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate with its standard error, from this many independent draws. */
public record Mean(double value, double error, int count) {

    public static Mean of(double[] values) {
        Moments moments = Moments.of(values);
        return new Mean(moments.mean(), moments.sd() / Math.sqrt(values.length - 1.0), values.length);
    }

    /** The mean of the differences within pairs. */
    public static Mean ofDifferences(double[] first, double[] second) {
        return of(IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .toArray());
    }

    /** The plain average of independent estimates. */
    public static Mean average(List<Mean> parts) {
        return new Mean(
                parts.stream().mapToDouble(Mean::value).sum() / parts.size(),
                Math.sqrt(parts.stream()
                                .mapToDouble(part -> part.error * part.error)
                                .sum())
                        / parts.size(),
                parts.stream().mapToInt(Mean::count).sum());
    }

    /** The difference from an independent estimate. */
    public Mean minus(Mean other) {
        return new Mean(value - other.value, Math.hypot(error, other.error), Math.min(count, other.count));
    }

    /** Student's 95% interval. */
    public Interval interval() {
        if (count < 2) {
            return Interval.NONE;
        }
        double half = error * new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975);
        return new Interval(value - half, value + half);
    }
}
