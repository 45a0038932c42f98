package org.comodulo.coupling;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Interval;

/**
 * Measures in sliding windows, for one or more channels. Each window is analysed as a span on its own would be.
 *
 * @param tracks one for each channel that is finished, in the order asked for
 * @param advice what holds for the whole; each warning says in how many windows it arose
 */
public record TimeCourse(Request request, List<Span> windows, List<Track> tracks, List<Advice> advice) {
    /**
     * What to compute.
     *
     * @param channels the channels, or pairs of them; all with the span that the windows slide over
     * @param correction how p allows for the many windows of one channel and measure
     * @param intervals whether R_PAC and R_AAC get their 95% intervals
     */
    public record Request(
            List<Selection> channels,
            Band slow,
            Band fast,
            List<? extends WindowMeasure> measures,
            Windows windows,
            Settings settings,
            Correction correction,
            boolean intervals) {
        public Span span() {
            return channels.get(0).span();
        }
    }

    /** One measure in one window. What could not be computed, or was not, is NaN. */
    public record Point(double value, double z, double p, double pCorrected, Interval interval) {}

    /** One channel: {@code points.get(measure).get(window)}, with the measures in the order asked for. */
    public record Track(Selection selection, List<List<Point>> points) {
        /** The channel, or both if phase and amplitude come from different ones. */
        public String name() {
            return selection.isWithinChannel()
                    ? selection.phase().name()
                    : selection.phase().name() + ">" + selection.amplitude().name();
        }

        public double[] series(int measure, ToDoubleFunction<Point> number) {
            return points.get(measure).stream().mapToDouble(number).toArray();
        }
    }

    /**
     * Computes the time course, handing over what is finished after each channel.
     *
     * @throws BadInputException if no window of any channel can be analysed
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public static TimeCourse compute(Request request, Work work, Consumer<TimeCourse> soFar) {
        return new WindowSweep(request, work).run(soFar);
    }

    public double[] centresS() {
        return Windows.centresS(windows);
    }

    public List<Warning> warnings() {
        return advice.stream().map(Advice::warning).toList();
    }

    /** Everything that was used, defaults included, by the names that exports give them. */
    public Map<String, Object> describe() {
        Map<String, Object> used = new Run(
                        request.channels().get(0),
                        request.settings(),
                        request.windows().windowS(),
                        List.of())
                .describe(request.slow(), request.fast());
        used.remove("analysedS");
        if (request.channels().size() > 1) {
            used.keySet().removeAll(List.of("channel", "amplitudeChannel", "amplitudeRateHz"));
            used.put(
                    "channels",
                    request.channels().stream().map(each -> each.phase().name()).toList());
        }
        used.put("measures", request.measures().stream().map(Object::toString).toList());
        used.put("splines", request.settings().splines());
        used.put("windowS", request.windows().windowS());
        used.put("stepS", request.windows().stepS());
        used.put("correction", request.correction().toString());
        return used;
    }
}
