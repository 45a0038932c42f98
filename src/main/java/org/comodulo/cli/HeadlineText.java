package org.comodulo.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.comodulo.analysis.WarningTitles;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Remedy;
import org.comodulo.coupling.Settings;
import org.comodulo.recording.Numbers;

/** A headline as it stands over a command's table. Every warning is also printed in full on standard error. */
final class HeadlineText {
    private HeadlineText() {}

    static String of(Headline headline, Settings used) {
        List<String> lines = new ArrayList<>(List.of(headline.text()));
        headline.lead().ifPresent(lead -> {
            lines.add(headline.explanation());
            Optional.ofNullable(lead.remedy())
                    .flatMap(remedy -> options(remedy, used))
                    .ifPresent(options -> lines.add("Run again with: " + options));
        });
        if (!headline.others().isEmpty()) {
            lines.add(WarningTitles.line(
                    headline.others().stream().map(Advice::warning).toList(),
                    headline.lead().isPresent()));
        }
        return String.join("\n", lines) + "\n\n";
    }

    /** The options that make the change for which the window has a button. */
    private static Optional<String> options(Remedy remedy, Settings used) {
        if (remedy instanceof Remedy.LeaveOut) {
            return Optional.of("--transients drop");
        }
        if (remedy instanceof Remedy.UseFileZero) {
            return Optional.of("--time-zero file");
        }
        if (!(remedy instanceof Remedy.UseSettings use)) {
            return Optional.empty();
        }
        Settings next = use.change().apply(used);
        Map<String, Function<Settings, Object>> values = new LinkedHashMap<>();
        values.put("--notch", settings -> settings.notches().toString());
        values.put(
                "--notch-width", settings -> Numbers.format(settings.notches().widthHz()));
        values.put("--filter", settings -> settings.filter().kind());
        values.put("--surrogate", Settings::surrogate);
        values.put("--surrogates", Settings::surrogates);
        values.put("--evoked", settings -> settings.cleaning().removesEvoked() ? "remove" : "keep");
        return Optional.of(values.entrySet().stream()
                        .filter(option -> !option.getValue()
                                .apply(next)
                                .equals(option.getValue().apply(used)))
                        .map(option -> option.getKey() + " " + option.getValue().apply(next))
                        .collect(Collectors.joining(" ")))
                .filter(text -> !text.isEmpty());
    }
}
