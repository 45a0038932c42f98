package org.comodulo.recording;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The labels of contacts, and the other words that tables have for them. */
public final class LabelWords {
    public static final String ONSET_ZONE = "onset zone";
    public static final String RESECTED = "resected";

    private record Rule(String label, Pattern words) {
        Rule(String label, String words) {
            this(
                    label,
                    Pattern.compile(
                            "(?:(?:is|in|clinical) ?)?(?:" + words + ")(?: ?(?:contact|channel|electrode)s?)?"));
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule(ONSET_ZONE, "soz|(?:seizure ?|ictal ?)?onset ?zone|(?:seizure|ictal) ?onset"),
            new Rule(RESECTED, "resect(?:ed|ion)?(?: ?(?:zone|area))?|rz"),
            new Rule("ablated", "ablat(?:ed|ion)|(?:rf ?)?thermo ?coagulat(?:ed|ion)"),
            new Rule("early spread", "early ?(?:spread|propagation)|propagation ?zone"),
            new Rule("irritative zone", "irritative(?: ?zone)?"),
            new Rule("epileptogenic zone", "ez|epileptogenic(?: ?zone)?"));

    private LabelWords() {}

    /** The labels that have synonyms. */
    public static List<String> common() {
        return RULES.stream().map(Rule::label).toList();
    }

    /** The label that some words stand for as a whole. "Not resected" stands for none. */
    public static Optional<String> known(String words) {
        String plain =
                words.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]+", " ").strip();
        return RULES.stream()
                .filter(rule -> rule.words().matcher(plain).matches())
                .map(Rule::label)
                .findFirst();
    }

    /** Labels in one spelling and in order, with no blank ones. */
    static Set<String> tidy(Collection<String> labels) {
        if (labels.isEmpty()) {
            return Set.of();
        }
        Set<String> tidy = new TreeSet<>();
        labels.stream()
                .filter(label -> !label.isBlank())
                .forEach(label -> tidy.add(known(label)
                        .orElse(label.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT))));
        return Collections.unmodifiableSet(tidy);
    }
}
