package org.comodulo.io.matlab;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.comodulo.io.ReadingChange;
import org.comodulo.io.array.SignalChoice;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.eeglab.EeglabDataset;
import org.comodulo.io.exports.Export;
import org.comodulo.io.fieldtrip.FieldTripData;
import org.comodulo.io.fieldtrip.TimelockData;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.Parts;
import org.jspecify.annotations.Nullable;

/** The contents of a MATLAB file that a toolbox or an acquisition system wrote, recognised by their fields. */
final class KnownContents {
    private final List<Variable> variables;
    private final Map<String, Draft.Filler> structures = new LinkedHashMap<>();

    /** The structures' names by those of the fields that hold their samples, which stand for them. */
    private final Map<String, String> aliases = new HashMap<>();

    private final Set<String> scopes = new HashSet<>();

    KnownContents(List<Variable> variables, Path path) {
        this.variables = variables;
        FieldTripData.in(variables).forEach(raw -> add(raw.data(), "trial", raw::fill));
        TimelockData.in(variables)
                .forEach(locked -> add(locked.data(), locked.array().field(), locked::fill));
        EeglabDataset.in(variables, path).forEach(dataset -> add(dataset.eeg(), "data", dataset::fill));
    }

    private void add(Structure structure, String samples, Draft.Filler filler) {
        structures.put(structure.name(samples), filler);
        aliases.put(structure.scope() + samples, structure.name(samples));
        scopes.add(structure.scope());
    }

    /** What reads the wanted variable, or with null the file. It is empty where that is a plain array. */
    Optional<Draft.Filler> filler(@Nullable String variable) {
        if (structures.isEmpty()) {
            return Export.in(variables).flatMap(export -> filler(export, variable));
        }
        String wanted = variable == null ? null : aliases.getOrDefault(variable, variable);
        if (wanted != null && !structures.containsKey(wanted) && exists(wanted)) {
            return Optional.empty();
        }
        return Optional.of(draft -> {
            int chosen = Parts.choose(
                    draft.fileName(),
                    "structure",
                    List.copyOf(structures.keySet()),
                    wanted,
                    draft.notes(),
                    draft.warnings());
            // EEGLAB's workspace keeps copies of the dataset and its own state in these variables.
            warnOfOthers(
                    draft,
                    each -> scopes.stream().anyMatch(each.scope()::startsWith)
                            || each.name().matches("(ALLEEG|STUDY|ALLCOM)\\b.*"));
            return List.copyOf(structures.values()).get(chosen).fill(draft);
        });
    }

    private Optional<Draft.Filler> filler(Export export, @Nullable String variable) {
        String part = variable == null ? null : variable.replaceFirst("\\.values$", "");
        if (part != null && !export.parts().contains(part) && exists(Objects.requireNonNull(variable))) {
            return Optional.empty();
        }
        return Optional.of(draft -> {
            String chosen = part == null
                    ? null
                    : export.parts()
                            .get(Parts.choose(
                                    draft.fileName(),
                                    "variable",
                                    export.parts(),
                                    part,
                                    draft.notes(),
                                    draft.warnings()));
            warnOfOthers(draft, export::owns);
            export.fill(draft, chosen);
            draft.notes().changed(ReadingChange.EXPORT);
            return export.system() + " MATLAB export";
        });
    }

    private boolean exists(String name) {
        return variables.stream().anyMatch(each -> each.name().equals(name));
    }

    private void warnOfOthers(Draft draft, Predicate<Variable> isRead) {
        if (draft.options().variable() == null) {
            SignalChoice.leftOut(variables.stream().filter(isRead.negate()).toList())
                    .ifPresent(draft.warnings()::add);
        }
    }
}
