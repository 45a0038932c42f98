package org.comodulo.analysis.registry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.Values;
import org.comodulo.recording.BadInputException;

/** The options that a workspace keeps for each analysis. One that several analyses take belongs to the first of them. */
public final class Entries {
    /** By the analyses' ids. */
    public static final Map<String, List<Option<?>>> OPTIONS = byAnalysis();

    private static final List<Option<?>> ALL =
            OPTIONS.values().stream().flatMap(List::stream).toList();

    /** Those that list channels, and so may no longer fit once a montage or a file has changed. */
    public static final List<Option<?>> CHANNEL_LISTS =
            ALL.stream().filter(option -> option.name().equals("channels")).toList();

    private Entries() {}

    private static Map<String, List<Option<?>>> byAnalysis() {
        Map<String, List<Option<?>>> entries = new LinkedHashMap<>();
        for (Analysis<?> analysis : Analyses.ALL) {
            entries.put(
                    analysis.id(),
                    Stream.concat(analysis.options().stream(), analysis.tabOptions().stream())
                            .filter(option -> option.isKept()
                                    && entries.values().stream()
                                            .flatMap(List::stream)
                                            .noneMatch(option::isSameAs))
                            .toList());
        }
        return Collections.unmodifiableMap(entries);
    }

    /** The kept values alone, with their defaults written out, so that a later release may change a default. */
    public static Values of(Values values) {
        return values.of(ALL);
    }

    /** The values without those that name one recording's channels or times. */
    public static Values forAnyRecording(Values values) {
        return values.without(ALL.stream()
                .filter(option -> option.scope() == Option.Scope.RECORDING)
                .toList());
    }

    /** The values of {@code own} that name its recording's channels or times, with all the others from {@code shared}. */
    public static Values sharing(Values own, Values shared) {
        return own.of(ALL.stream()
                        .filter(option -> option.scope() == Option.Scope.RECORDING)
                        .toList())
                .with(forAnyRecording(shared));
    }

    /** An option of an analysis's entry, or a refusal that lists those which it has. */
    public static Option<?> named(String id, String name) {
        Analysis<?> analysis = Analyses.named(id);
        List<Option<?>> kept = Stream.concat(analysis.options().stream(), analysis.tabOptions().stream())
                .filter(Option::isKept)
                .toList();
        return kept.stream()
                .filter(option -> option.names().contains(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(analysis.id() + " has no setting \"" + name + "\" of its own. "
                        + (kept.isEmpty()
                                ? "It takes only the shared settings."
                                : "It has "
                                        + Syntax.names(
                                                kept.stream().map(Option::name).toList()) + ".")));
    }
}
