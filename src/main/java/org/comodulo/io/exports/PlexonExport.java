package org.comodulo.io.exports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.timing.Rates;
import org.comodulo.io.timing.Runs;
import org.comodulo.io.timing.SharedClock;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.ChannelType;
import org.comodulo.recording.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The export of Plexon's and NeuroExplorer's continuous channels. Beside a channel {@code NAME}, {@code NAME_ts_step}
 * is the interval between samples, and {@code NAME_ts} and {@code NAME_ind} are the time and the index at which each
 * unbroken fragment starts. The file gives no unit.
 */
record PlexonExport(Structure file, List<String> parts) implements Export {
    private static final Pattern EVENTS = Pattern.compile("(?i)(evt|event|kbd)\\d+|start|stop");

    static Optional<Export> in(List<Variable> variables) {
        Structure file = Structure.top(variables);
        List<String> channels = variables.stream()
                .filter(each -> each instanceof Variable.Numeric array
                        && array.shape().size() == 1
                        && file.has(each.name() + "_ts_step"))
                .map(Variable::name)
                .toList();
        return channels.isEmpty() ? Optional.empty() : Optional.of(new PlexonExport(file, channels));
    }

    @Override
    public String system() {
        return "Plexon";
    }

    @Override
    public boolean owns(Variable variable) {
        return parts.contains(variable.name().replaceFirst("_(ts|ind|ts_step)$", ""))
                || EVENTS.matcher(variable.name()).matches();
    }

    @Override
    public void fill(Draft draft, @Nullable String part) {
        List<String> chosen = part == null ? parts : List.of(part);
        SharedClock clock = SharedClock.from(
                draft,
                chosen.stream()
                        .flatMapToDouble(name ->
                                Arrays.stream(file.numbers(name + "_ts")).limit(1)));
        for (String name : chosen) {
            Samples samples = ((Variable.Numeric) file.field(name)).samples();
            draft.add(name, null, timing(clock, name, samples.count()), samples, 1, 0);
            if (name.matches("(?i)ai\\d+")) {
                draft.amendLast(channel -> channel.withType(ChannelType.MISC));
            }
        }
        file.variables().keySet().stream()
                .filter(name -> EVENTS.matcher(name).matches() && !parts.contains(name))
                .forEach(name -> clock.annotate(name, file.numbers(name), i -> name));
    }

    private Timing timing(SharedClock clock, String name, long count) {
        Draft draft = clock.draft();
        double rateHz = draft.rateHz(Rates.tidy(1 / file.number(name + "_ts_step", 0)));
        double[] startsS = file.numbers(name + "_ts");
        double[] firsts = file.numbers(name + "_ind");
        if (startsS.length <= 1 && firsts.length <= 1) {
            return clock.unbroken(startsS.length == 0 ? clock.originS() : startsS[0], rateHz, count);
        }
        Runs runs = new Runs(draft.fileName(), 1 / rateHz);
        for (int i = 0; i < Math.max(firsts.length, startsS.length); i++) {
            double length = firsts.length != startsS.length
                    ? Double.NaN
                    : (i + 1 < firsts.length ? firsts[i + 1] : (double) count + 1) - firsts[i];
            if (!(length >= 1) || length != Math.rint(length) || firsts[0] != 1) {
                throw draft.damaged("the fragments in " + name + "_ind and " + name + "_ts do not fit its samples");
            }
            runs.add(startsS[i], (long) length);
        }
        return clock.timing(runs, rateHz);
    }
}
