package org.comodulo.io.exports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.timing.Rates;
import org.comodulo.io.timing.SharedClock;
import org.comodulo.recording.ChannelType;
import org.comodulo.recording.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The export of Alpha Omega's converter. Beside a channel {@code NAME}, {@code NAME_KHz} is its rate, and a count is
 * {@code NAME_BitResolution / NAME_Gain} microvolts.
 */
record AlphaOmegaExport(Structure file, List<String> parts) implements Export {
    private static final String DETAILS = "_(KHz|KHz_Orig|BitResolution|Gain|TimeBegin|TimeEnd|Up|Down|PrevStatus)$";

    static Optional<Export> in(List<Variable> variables) {
        Structure file = Structure.top(variables);
        List<String> channels = variables.stream()
                .filter(each -> each instanceof Variable.Numeric array
                        && array.shape().size() == 1
                        && file.has(each.name() + "_KHz")
                        && !each.name().matches("C(PORT|InPort|SEG).*"))
                .map(Variable::name)
                .toList();
        return channels.isEmpty() ? Optional.empty() : Optional.of(new AlphaOmegaExport(file, channels));
    }

    @Override
    public String system() {
        return "Alpha Omega";
    }

    @Override
    public boolean owns(Variable variable) {
        String owner = variable.name().replaceFirst(DETAILS, "");
        return parts.contains(owner) || file.has(owner + "_Up");
    }

    @Override
    public void fill(Draft draft, @Nullable String part) {
        List<String> chosen = part == null ? parts : List.of(part);
        SharedClock clock =
                SharedClock.from(draft, chosen.stream().mapToDouble(name -> file.number(name + "_TimeBegin", 0)));
        for (String name : chosen) {
            Samples samples = ((Variable.Numeric) file.field(name)).samples();
            boolean scaled = file.has(name + "_BitResolution") && file.has(name + "_Gain");
            draft.add(
                    name,
                    scaled ? "uV" : "counts",
                    clock.unbroken(file.number(name + "_TimeBegin", 0), draft.rateHz(rateHz(name)), samples.count()),
                    samples,
                    scaled ? file.number(name + "_BitResolution", 1) / file.number(name + "_Gain", 1) : 1,
                    0);
            if (name.matches("C(ANALOG|AI|ACC|ADD_ANALOG)_.*")) {
                draft.amendLast(channel -> channel.withType(ChannelType.MISC));
            }
        }
        for (String name : file.variables().keySet()) {
            if (name.endsWith("_Up")) {
                // A digital input lists the samples, on its own clock, at which it rises.
                String line = name.replaceFirst(DETAILS, "");
                clock.annotate(
                        line,
                        Arrays.stream(file.numbers(name))
                                .map(sample -> sample / rateHz(line))
                                .toArray(),
                        i -> line);
            }
        }
    }

    private double rateHz(String name) {
        return Rates.tidy(1000 * file.number(name + "_KHz", Double.NaN));
    }
}
