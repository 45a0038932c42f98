package org.comodulo.plot.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.comodulo.io.JsonText;
import org.comodulo.io.Version;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Warning;

/** What made a figure. It travels with every export of the figure or of its numbers. */
public record Provenance(Map<String, Object> settings, List<Warning> warnings) {
    /** The program and its version, then a line for each setting and each warning. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Comodulo " + Version.number());
        settings.forEach((name, value) -> lines.add(name + ": " + value));
        warnings.forEach(warning -> lines.add("warning (" + warning.code() + "): " + warning.message()));
        return lines;
    }

    /** Nothing but the program's version. */
    public static final Provenance NONE = new Provenance(Map.of(), List.of());

    /** Some settings, with no warning. */
    public static Provenance of(Map<String, Object> settings) {
        return new Provenance(settings, List.of());
    }

    private record Closing(Map<String, Object> settings, List<Warning> warnings, String version) {}

    /** One JSON object: the components of these records, then {@code settings}, {@code warnings} and {@code version}. */
    public String json(Record... fields) {
        return JsonText.of(
                Stream.concat(Stream.of(fields), Stream.of(new Closing(settings, warnings, Version.number())))
                        .toList());
    }

    /** The settings and warnings of this, then those of another. */
    public Provenance then(Provenance other) {
        Map<String, Object> all = new LinkedHashMap<>(settings);
        all.putAll(other.settings);
        return new Provenance(
                all, Stream.concat(warnings.stream(), other.warnings.stream()).toList());
    }

    /** The same with further warnings. */
    public Provenance warning(List<Warning> more) {
        return then(new Provenance(Map.of(), more));
    }

    /** The same, naming the recording and adding what was odd about its file. */
    public Provenance from(Recording recording) {
        Map<String, Object> all = new LinkedHashMap<>(Map.of("file", recording.name()));
        all.putAll(settings);
        Map<String, String> electrodes = new LinkedHashMap<>();
        recording.channels().stream()
                .filter(channel -> channel.electrodeId() != null && uses(channel.name()))
                .forEach(channel -> electrodes.put(channel.name(), channel.electrodeId()));
        if (!electrodes.isEmpty()) {
            all.put("electrodeIds", electrodes);
        }
        return new Provenance(
                all,
                Stream.of(
                                recording.warnings().stream(),
                                warnings.stream(),
                                recording.badChannels().stream()
                                        .filter(this::uses)
                                        .map(
                                                name -> new Warning(
                                                        "bad-channel",
                                                        "Channel " + name
                                                                + " is marked as bad. Choose another, unless you mean to examine it.")))
                        .flatMap(some -> some)
                        .distinct()
                        .toList());
    }

    private boolean uses(String channel) {
        return Stream.of("channel", "amplitudeChannel", "channels", "rankedChannels")
                .map(settings::get)
                .anyMatch(used -> used instanceof List<?> names ? names.contains(channel) : channel.equals(used));
    }

    /** The same with one more setting. */
    public Provenance with(String name, Object value) {
        Map<String, Object> all = new LinkedHashMap<>(settings);
        all.put(name, value);
        return new Provenance(all, warnings);
    }
}
