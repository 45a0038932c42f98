package org.comodulo.plot.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.TimeCourse;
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

    /** One JSON object: these fields, then {@code settings}, {@code warnings} and {@code version}. */
    public String json(Map<String, Object> fields) {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.put("settings", settings);
        all.put(
                "warnings",
                warnings.stream()
                        .map(warning -> new TreeMap<>(Map.of("code", warning.code(), "message", warning.message())))
                        .toList());
        all.put("version", Version.number());
        return JsonText.of(all);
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

    public static Provenance of(Coupling coupling) {
        return new Provenance(coupling.describe(), coupling.run().warnings());
    }

    public static Provenance of(Comodulogram map) {
        return new Provenance(map.describe(), map.run().warnings());
    }

    public static Provenance of(TimeCourse course) {
        return new Provenance(course.describe(), course.warnings());
    }

    /** The same with one more setting. */
    public Provenance with(String name, Object value) {
        Map<String, Object> all = new LinkedHashMap<>(settings);
        all.put(name, value);
        return new Provenance(all, warnings);
    }
}
