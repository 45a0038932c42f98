package org.comodulo.coupling;

import java.util.Arrays;
import java.util.Comparator;

/**
 * One channel's place when channels are ranked on a time course. A signed measure is taken by its absolute value.
 *
 * @param baseline the mean over the windows centred in the baseline; NaN without one
 * @param mean the mean over the {@link Ranking#ranked ranked} windows
 * @param peakWindow the index of the largest of those windows, or -1 if none has a value
 */
public record ChannelRank(TimeCourse.Track track, double baseline, double mean, double peak, int peakWindow) {
    public double change() {
        return mean - baseline;
    }

    /** One track's numbers from these windows of the baseline and of the span. */
    static ChannelRank of(TimeCourse.Track track, int measure, int[] inBaseline, int[] ranked) {
        double[] values = track.series(measure, point -> Math.abs(point.value()));
        int peak = Arrays.stream(ranked)
                .filter(w -> Double.isFinite(values[w]))
                .boxed()
                .max(Comparator.comparingDouble(w -> values[w]))
                .orElse(-1);
        return new ChannelRank(
                track, mean(values, inBaseline), mean(values, ranked), peak < 0 ? Double.NaN : values[peak], peak);
    }

    private static double mean(double[] values, int[] windows) {
        return Arrays.stream(windows)
                .mapToDouble(w -> values[w])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
