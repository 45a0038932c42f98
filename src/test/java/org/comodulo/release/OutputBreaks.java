package org.comodulo.release;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares two descriptions of a command's {@link Outputs}. New keys, columns, files and warnings are allowed. */
final class OutputBreaks {
    private OutputBreaks() {}

    static List<String> between(List<String> recorded, List<String> current) {
        Map<String, String> forms = bySubject(current);
        if (forms.containsKey("error")) {
            return List.of("The command fails: " + forms.get("error"));
        }
        List<String> breaks = new ArrayList<>();
        bySubject(recorded).forEach((subject, before) -> {
            String now = forms.get(subject);
            if (now == null) {
                breaks.add(subject + " is missing.");
            } else if (!keeps(subject, before, now)) {
                breaks.add(subject + " was " + before + " and is now " + now + ".");
            }
        });
        return breaks;
    }

    private static boolean keeps(String subject, String before, String now) {
        if (subject.startsWith(Outputs.COLUMNS)) {
            List<String> old = List.of(before.split(",", -1));
            return List.of(now.split(",", -1)).stream()
                    .filter(old::contains)
                    .toList()
                    .equals(old);
        }
        return before.equals(now) || before.equals(Outputs.NULL);
    }

    private static Map<String, String> bySubject(List<String> lines) {
        Map<String, String> forms = new LinkedHashMap<>();
        for (String line : lines) {
            String[] parts = line.split(Outputs.IS, 2);
            forms.put(parts[0], parts[1]);
        }
        return forms;
    }
}
