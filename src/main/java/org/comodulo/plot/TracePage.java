package org.comodulo.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.comodulo.coupling.BandTraces;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.recording.Stretch;

/**
 * The data for one page of traces.
 *
 * @param bands the selection's two bands over the page; no pieces if they cannot be filtered
 */
public record TracePage(Span span, List<Row> rows, BandTraces bands) {
    /**
     * One channel.
     *
     * @param offset its mean over the page, which is taken off for display
     */
    public record Row(Channel channel, List<Stretch> stretches, double offset) {
        public static Row read(Channel channel, Span span) {
            List<Stretch> stretches = channel.defect() == null ? channel.read(span) : List.of();
            return new Row(channel, stretches, finite(stretches).average().orElse(0));
        }

        /** The root mean square about the offset. */
        public double spread() {
            return Math.sqrt(finite(stretches)
                    .map(value -> (value - offset) * (value - offset))
                    .average()
                    .orElse(0));
        }

        private static DoubleStream finite(List<Stretch> stretches) {
            return stretches.stream()
                    .flatMapToDouble(stretch -> Arrays.stream(stretch.values()))
                    .filter(Double::isFinite);
        }

        List<Trace> traces() {
            return stretches.stream().map(Trace::of).toList();
        }
    }
}
