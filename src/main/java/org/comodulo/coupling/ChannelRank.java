package org.comodulo.coupling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/**
 * One channel's place when channels are ranked on a time course. A signed measure is taken by its absolute value.
 *
 * @param baseline the mean over the windows centred in the baseline; NaN without one
 * @param mean the mean over the windows that do not touch the baseline
 * @param peakWindow the index of the largest of those windows, or -1 if none has a value
 */
public record ChannelRank(TimeCourse.Track track, double baseline, double mean, double peak, int peakWindow) {
    public double change() {
        return mean - baseline;
    }

    /** Ranks by the rise from the baseline, largest first, or by the mean if no baseline is given. */
    public static List<ChannelRank> of(TimeCourse course, int measure, @Nullable Span baseline) {
        if (baseline != null) {
            checkBaseline(course.windows(), baseline);
        }
        int[] inside = baseline == null ? new int[0] : inside(course.windows(), baseline);
        int[] outside = baseline == null
                ? IntStream.range(0, course.windows().size()).toArray()
                : outside(course.windows(), baseline);
        ToDoubleFunction<ChannelRank> score = baseline == null ? ChannelRank::mean : ChannelRank::change;
        return course.tracks().stream()
                .map(track -> {
                    double[] values = track.series(measure, point -> Math.abs(point.value()));
                    int peak = Arrays.stream(outside)
                            .filter(w -> Double.isFinite(values[w]))
                            .boxed()
                            .max(Comparator.comparingDouble(w -> values[w]))
                            .orElse(-1);
                    return new ChannelRank(
                            track,
                            mean(values, inside),
                            mean(values, outside),
                            peak < 0 ? Double.NaN : values[peak],
                            peak);
                })
                .sorted(Comparator.comparingDouble(rank -> -score.applyAsDouble(rank)))
                .toList();
    }

    /** Refuses a baseline that holds no window's centre, or that touches every window. */
    public static void checkBaseline(List<Span> windows, Span baseline) {
        boolean tooShort = inside(windows, baseline).length == 0;
        if (tooShort || outside(windows, baseline).length == 0) {
            throw new BadInputException("The baseline " + baseline
                    + " must hold the centre of a window and leave another window wholly outside. Choose a "
                    + (tooShort ? "longer" : "shorter") + " baseline, or shorter windows.");
        }
    }

    private static int[] inside(List<Span> windows, Span baseline) {
        double[] centresS = Windows.centresS(windows);
        return IntStream.range(0, centresS.length)
                .filter(w -> centresS[w] >= baseline.fromS() && centresS[w] < baseline.toS())
                .toArray();
    }

    private static int[] outside(List<Span> windows, Span baseline) {
        return IntStream.range(0, windows.size())
                .filter(w -> windows.get(w)
                        .overlap(baseline)
                        .filter(shared -> shared.durationS() > 1e-6)
                        .isEmpty())
                .toArray();
    }

    private static double mean(double[] values, int[] windows) {
        return Arrays.stream(windows)
                .mapToDouble(w -> values[w])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
