package org.comodulo.io.fieldtrip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.io.ReadingChange;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.NumberStore;
import org.comodulo.io.timing.StoredStamps;
import org.comodulo.io.timing.Timing;

/**
 * FieldTrip's time-locked structure: one array of an average or of trials, whose axes {@code dimord} names.
 *
 * @param axes the words of {@code dimord}
 */
public record TimelockData(Structure data, List<String> axes, Variable.Numeric array) {
    private static final int MAX_TRIALS = 1_000_000;

    /** Those among a file's variables. */
    public static List<TimelockData> in(List<Variable> variables) {
        List<TimelockData> found = new ArrayList<>();
        for (Structure data : Structure.withFields(variables, "label", "time", "dimord")) {
            List<String> axes = List.of(Structure.text(data.field("dimord")).split("_", -1));
            String sorted = axes.stream().sorted().collect(Collectors.joining(" "));
            Stream.of("trial", "individual", "avg")
                    .filter(field -> sorted.matches(field.equals("avg") ? "chan time" : "chan (rpt|subj) time"))
                    .map(data::field)
                    .flatMap(field -> field instanceof Variable.Numeric array ? Stream.of(array) : Stream.empty())
                    .findFirst()
                    .ifPresent(array -> found.add(new TimelockData(data, axes, array)));
        }
        return found;
    }

    /** Adds the channels, with any trials laid end to end, and returns the name of the format. */
    public String fill(Draft draft) {
        int channels = draft.channelCount(data.texts("label").size());
        Variable.Numeric times =
                data.field("time") instanceof Variable.Numeric vector ? vector : Variable.Numeric.of("time", 0);
        long count = times.size();
        long trials = array.size() / channels / count;
        List<Long> lengths = axes.stream()
                .map(axis -> axis.equals("chan") ? channels : axis.equals("time") ? count : trials)
                .toList();
        if (trials > MAX_TRIALS
                || !lengths.stream().filter(length -> length != 1).toList().equals(array.shape())) {
            throw draft.damaged(array.name() + " is " + array.shapeText() + ", which does not fit its " + channels
                    + " labels and " + count + " times in the order of its dimord");
        }
        ToLongFunction<String> stride =
                axis -> Variable.Numeric.size(lengths.subList(0, Math.max(0, axes.indexOf(axis))));
        Timing one = StoredStamps.timing(
                draft, times.name(), times.samples(), List.of(Structure.number(data.field("fsample"))));
        NumberStore store = array.data().get();
        long trialStride = stride.applyAsLong(axes.contains("rpt") ? "rpt" : "subj");
        Header.addChannels(
                draft,
                data,
                one.startingAt(List.of(times.samples().read(0, 1)[0])).repeated(trials),
                channel -> store.runs(
                        channel * stride.applyAsLong("chan"),
                        stride.applyAsLong("time"),
                        count,
                        trialStride,
                        count * trials));
        draft.notes().changed(ReadingChange.CHANNELS);
        return "FieldTrip";
    }
}
