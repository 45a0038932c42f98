package org.comodulo.coupling;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Interval;

/**
 * Measures in sliding windows, for one or more channels. Each window is analysed as a span on its own would be.
 *
 * @param request what was asked for
 * @param windows the windows, in time order
 * @param tracks one for each channel that is finished, in the order asked for
 * @param advice the warnings that hold for the whole; each says in how many windows it arose
 */
public record TimeCourse(Request request, List<Span> windows, List<Track> tracks, List<Advice> advice) {
    /**
     * What a time course should compute.
     *
     * @param channels the channels, or pairs of them; all with the span that the windows slide over
     * @param slow the phase band
     * @param fast the amplitude band
     * @param measures the measures to follow
     * @param windows the length and the step of the windows
     * @param settings how to filter and how to test
     * @param correction how the p-values are corrected for the many windows of one channel and measure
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
        /**
         * Gives the span that the windows slide over.
         *
         * @return the span of the first channel
         * @throws IndexOutOfBoundsException if there is no channel
         */
        public Span span() {
            return channels.get(0).span();
        }
    }

    /**
     * One measure in one window. What could not be computed, or was not, is NaN.
     *
     * @param value the value of the measure
     * @param z its z-score against the surrogates
     * @param p its uncorrected p-value
     * @param pCorrected the p-value after the correction for the many windows
     * @param interval the 95% block interval of R_PAC or R_AAC if it was asked for, and otherwise {@link Interval#NONE}
     */
    public record Point(double value, double z, double p, double pCorrected, Interval interval) {}

    /**
     * The time course of one channel, or of one pair of channels.
     *
     * @param selection the channels and the whole span
     * @param points the points as {@code points.get(measure).get(window)}, with the measures in the order asked for
     */
    public record Track(Selection selection, List<List<Point>> points) {
        /** {@return the channel's name, or {@code phase>amplitude} with both names if the channels differ} */
        public String name() {
            return selection.isWithinChannel()
                    ? selection.phase().name()
                    : selection.phase().name() + ">" + selection.amplitude().name();
        }

        /**
         * Collects one number of one measure from every window.
         *
         * @param measure the measure's index in the request, from 0
         * @param number the number to take, such as {@code Point::value}
         * @return a new array, in the order of the windows
         * @throws IndexOutOfBoundsException if there is no such measure
         */
        public double[] series(int measure, ToDoubleFunction<Point> number) {
            return points.get(measure).stream().mapToDouble(number).toArray();
        }
    }

    /**
     * Computes the time course, in the order of the channels. A window that cannot be analysed is left empty, with a warning.
     *
     * @param request what to compute
     * @param work the threads, the progress and the cancellation
     * @param soFar the receiver of what is finished after each channel but the last, which is called on the calling
     *     thread
     * @return the whole time course
     * @throws BadInputException if the request has no channel or no measure, asks for the cluster correction or for the
     *     removal of an evoked response, makes no window or more than 100,000, or needs too much memory for its
     *     surrogates; or if no window of any channel can be analysed
     * @throws CancellationException if the work is cancelled
     */
    public static TimeCourse compute(Request request, Work work, Consumer<TimeCourse> soFar) {
        return new WindowSweep(request, false, work).run(soFar);
    }

    /** {@return the centre of each window, in seconds} */
    public double[] centresS() {
        return Windows.centresS(windows);
    }

    /** {@return the warnings alone, in the order of the advice} */
    public List<Warning> warnings() {
        return advice.stream().map(Advice::warning).toList();
    }

    /** {@return everything that was used, defaults included, by the names that exports give it} */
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
