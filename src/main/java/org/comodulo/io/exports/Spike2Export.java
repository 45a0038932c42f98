package org.comodulo.io.exports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.spike2.Spike2Markers;
import org.comodulo.io.support.Chunks;
import org.comodulo.io.support.Draft;
import org.comodulo.io.timing.Rates;
import org.comodulo.io.timing.Runs;
import org.comodulo.io.timing.SharedClock;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.Samples;
import org.jspecify.annotations.Nullable;

/** Spike2's export, which has a structure for each channel: a waveform, or a list of events. */
record Spike2Export(List<Structure> waveforms, List<Structure> events) implements Export {
    static Optional<Export> in(List<Variable> variables) {
        List<Structure> sampled = Structure.withFields(variables, "values", "interval").stream()
                .filter(channel -> !channel.scope().isEmpty()
                        && channel.field("values") instanceof Variable.Numeric values
                        && values.shape().size() == 1
                        && !(channel.field("codes") instanceof Variable.Numeric))
                .toList();
        List<Structure> waveforms =
                sampled.stream().filter(channel -> !isBinned(channel)).toList();
        List<Structure> events = Stream.concat(
                        sampled.stream().filter(Spike2Export::isBinned),
                        Structure.withFields(variables, "title", "times").stream()
                                .filter(channel -> !sampled.contains(channel)))
                .toList();
        return waveforms.isEmpty() ? Optional.empty() : Optional.of(new Spike2Export(waveforms, events));
    }

    /** Events can be exported as a count in each bin. Such a channel has no unit and no scale, and is mostly zeros. */
    private static boolean isBinned(Structure channel) {
        if (channel.has("units") || channel.has("scale")) {
            return false;
        }
        Samples counts = values(channel).samples();
        double[] first = counts.read(0, (int) Math.min(counts.count(), 1 << 16));
        return Arrays.stream(first).allMatch(count -> count >= 0 && count < 256 && count == Math.rint(count))
                && Arrays.stream(first).distinct().count() <= 8;
    }

    private static Variable.Numeric values(Structure channel) {
        return (Variable.Numeric) channel.field("values");
    }

    @Override
    public String system() {
        return "Spike2";
    }

    @Override
    public List<String> parts() {
        return waveforms.stream().map(channel -> channel.name("values")).toList();
    }

    @Override
    public boolean owns(Variable variable) {
        return variable.scope().equals("file.")
                || Stream.concat(waveforms.stream(), events.stream())
                        .anyMatch(channel -> channel.scope().equals(variable.scope()));
    }

    @Override
    public void fill(Draft draft, @Nullable String part) {
        List<Structure> chosen = part == null ? waveforms : List.of(waveforms.get(parts().indexOf(part)));
        SharedClock clock = SharedClock.from(draft, chosen.stream().mapToDouble(channel -> channel.number("start", 0)));
        for (Structure channel : chosen) {
            // Only 16-bit counts need the scale. Values that were exported as real numbers are in their unit already.
            boolean counts = values(channel).integers();
            draft.add(
                    title(channel),
                    counts && !channel.has("scale") ? "counts" : Structure.text(channel.field("units")),
                    timing(clock, channel),
                    values(channel).samples(),
                    counts ? channel.number("scale", 1) : 1,
                    counts ? channel.number("offset", 0) : 0);
        }
        events.forEach(channel -> addEvents(clock, channel));
    }

    private static String title(Structure channel) {
        String title = Structure.text(channel.field("title"));
        return title.isEmpty() ? channel.name("values") : title;
    }

    /** The time of each sample, if it was exported, shows where sampling paused. */
    private static Timing timing(SharedClock clock, Structure channel) {
        Draft draft = clock.draft();
        double rateHz = draft.rateHz(Rates.tidy(1 / channel.number("interval", 0)));
        double startS = channel.number("start", 0);
        long count = values(channel).size();
        return channel.field("times") instanceof Variable.Numeric times && times.size() == count
                ? Runs.ofStamps(draft.fileName(), times.samples(), 1 / rateHz, draft.warnings())
                        .timing(rateHz, clock.onsetS(startS, rateHz), draft.warnings())
                : clock.unbroken(startS, rateHz, count);
    }

    private static void addEvents(SharedClock clock, Structure channel) {
        String title = title(channel);
        if (channel.has("times")) {
            double[] timesS = channel.numbers("times");
            List<String> texts = channel.texts("text");
            double[] codes = channel.numbers("codes");

            clock.annotate(title, timesS, i -> {
                // Of a marker's four codes, the first is the one in common use. It is the first column.
                int code = codes.length == 4 * timesS.length ? (int) codes[i] : 0;
                return texts.size() == timesS.length && !texts.get(i).isBlank()
                        ? texts.get(i)
                        : Spike2Markers.text(title, code);
            });
            return;
        }
        double startS = channel.number("start", 0);
        double stepS = channel.number("interval", Double.NaN);
        DoubleStream.Builder timesS = DoubleStream.builder();
        double[] last = {0};
        Samples counts = values(channel).samples();
        Chunks.forEach(counts, 0, counts.count(), (index, bins) -> {
            for (int i = 0; i < bins.length; i++) {
                if (bins[i] != 0 && last[0] == 0) {
                    timesS.add(startS + (double) (index + i) * stepS);
                }
                last[0] = bins[i];
            }
        });
        clock.annotate(title, timesS.build().toArray(), i -> title);
    }
}
