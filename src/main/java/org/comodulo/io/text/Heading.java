package org.comodulo.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comodulo.io.support.CsvCells;
import org.comodulo.io.support.Texts;
import org.jspecify.annotations.Nullable;

/** A column's name and unit, as in {@code LFP [µV]}, {@code LFP (mV)} or {@code lfp_uV}. */
record Heading(String name, @Nullable String unit) {
    static final Heading NONE = new Heading("", null);

    private static final String KNOWN_UNIT =
            "[nuµμm]?V|[pnuµμm]A|[fp]T|[uµμm]?s|sec|[uµμm]?S|(?i:[uµμm]v|ms)|min|ns|days?|hours?|мк?В|м?с|Hz|mmHg|cmH2O|°C|%|a\\.u\\."
                    + "|(?i:(?:micro|milli)?(?:volts?|seconds?))";
    private static final Pattern UNIT = Pattern.compile(KNOWN_UNIT);
    private static final int MAX_LENGTH = 500;

    /** Square brackets always hold a unit. Round ones may hold anything, as in "C3 (left)". */
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(.*?)\\s*\\[([^\\[\\]\\d][^\\[\\]]*|1/[^\\[\\]]+|)]"),
            Pattern.compile("(.*?)\\s*\\((" + KNOWN_UNIT + ")\\)"),
            Pattern.compile("(.+?)(?:_| in | ?/ ?| )([nuµμm]V|[uµμm]v|UV)"));

    static Heading parse(String cell) {
        String text = CsvCells.unguarded(cell.substring(0, Math.min(cell.length(), MAX_LENGTH)));
        for (Pattern form : FORMS) {
            Matcher matcher = form.matcher(text);
            if (matcher.matches()) {
                return new Heading(matcher.group(1), Texts.unit(inItsCase(matcher.group(2))));
            }
        }
        return new Heading(text, null);
    }

    /** A header in capitals or in lower case still means microvolts and millivolts. */
    private static String inItsCase(String unit) {
        return unit.matches("(?i)[uµμm]v") ? unit.substring(0, 1).toLowerCase(Locale.ROOT) + "V" : unit;
    }

    static boolean isKnownUnit(String text) {
        return UNIT.matcher(text).matches();
    }

    /** This heading with a unit from elsewhere, if there is one. */
    Heading withUnit(@Nullable String other) {
        return other == null ? this : new Heading(name, other);
    }

    /** The heading as it is written. Empty brackets keep the end of a name from being read as a unit. */
    String text() {
        String line = name.replaceAll("\\R", " ");
        return unit == null && parse(line).name().equals(line) ? line : line + " [" + Objects.toString(unit, "") + "]";
    }
}
