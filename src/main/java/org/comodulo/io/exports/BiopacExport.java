package org.comodulo.io.exports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.comodulo.io.TimeScale;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.NumberStore;
import org.comodulo.io.timing.Rates;
import org.comodulo.io.timing.TimeNames;
import org.comodulo.io.timing.Timing;
import org.jspecify.annotations.Nullable;

/** AcqKnowledge's export: a column for each channel in {@code data}, and the interval between samples in {@code isi}. */
record BiopacExport(Structure file, Variable.Numeric data) implements Export {
    private static final Set<String> FIELDS = Set.of("data", "isi", "isi_units", "labels", "units", "start_sample");

    static Optional<Export> in(List<Variable> variables) {
        return Structure.withFields(variables, "data", "isi", "isi_units").stream()
                .flatMap(file -> file.field("data") instanceof Variable.Numeric data
                        ? Stream.<Export>of(new BiopacExport(file, data))
                        : Stream.empty())
                .findFirst();
    }

    @Override
    public String system() {
        return "BIOPAC";
    }

    @Override
    public List<String> parts() {
        return List.of(data.name());
    }

    @Override
    public boolean owns(Variable variable) {
        return variable.scope().equals(file.scope()) && FIELDS.contains(variable.field());
    }

    @Override
    public void fill(Draft draft, @Nullable String part) {
        List<String> labels = file.texts("labels");
        List<String> units = file.texts("units");
        List<Long> shape = data.shape();
        if (shape.size() > 2) {
            throw draft.damaged("its data has " + shape.size() + " dimensions");
        }
        boolean inRows = shape.size() == 2 && shape.get(0) == labels.size() && shape.get(1) != labels.size();
        int channels = draft.channelCount(shape.size() < 2 ? 1 : (double) shape.get(inRows ? 0 : 1));
        long count = data.size() / channels;
        TimeScale unit = TimeNames.scale("time " + Structure.text(file.field("isi_units")));
        Timing timing = Timing.unbroken(
                draft.rateHz(unit == null ? Double.NaN : Rates.tidy(unit.perSecond() / file.number("isi", 0))), count);
        NumberStore numbers = data.data().get();
        for (int i = 0; i < channels; i++) {
            draft.add(
                    labels.size() == channels ? labels.get(i) : "",
                    units.size() == channels ? units.get(i) : null,
                    timing,
                    inRows ? numbers.run(i, channels, count) : numbers.run(i * count, 1, count),
                    1,
                    0);
        }
    }
}
