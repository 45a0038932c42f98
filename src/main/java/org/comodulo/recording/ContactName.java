package org.comodulo.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a numbered contact's name, such as {@code EEG LT03-Ref}.
 *
 * @param prefix what a clinical system puts before the name, or empty text
 * @param electrode empty for a name that is a number alone
 */
public record ContactName(String prefix, String electrode, int number) {
    private static final String PREFIX = "(?:s?eeg|ieeg|ecog|lfp|pol)[ _:-]+(?=\\p{L})";
    private static final String REFERENCE = "[ _-]*ref|-(?:le|ar|avg?|org)";
    private static final Pattern CONTACT =
            Pattern.compile("(?i)(" + PREFIX + ")?(\\D.*?)[ _-]?(\\d{1,6})(?:" + REFERENCE + ")?");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");
    private static final Pattern ADDITIONS = Pattern.compile("(?i)^" + PREFIX + "|(?<=.)(?:" + REFERENCE + ")$|\\.+$");
    private static final int RUNS_LISTED = 24;

    public static Optional<ContactName> of(String name) {
        if (NUMBER.matcher(name).matches()) {
            return Optional.of(new ContactName("", "", Integer.parseInt(name)));
        }
        Matcher parts = CONTACT.matcher(name);
        return parts.matches()
                ? Optional.of(new ContactName(
                        Objects.toString(parts.group(1), ""), parts.group(2), Integer.parseInt(parts.group(3))))
                : Optional.empty();
    }

    /** A name without a clinical system's prefix and its mark of the reference. */
    public static String bare(String name) {
        return ADDITIONS.matcher(name.strip()).replaceAll("");
    }

    /**
     * The two contacts of a channel that was recorded as a pair, such as {@code G1-G2} or {@code Fp1-F7}, or else the name
     * alone. A scalp electrode against an ear is one contact.
     */
    public static List<String> ends(String name) {
        String[] halves = name.indexOf('-') < 0 ? new String[0] : bare(name).split("\\s*-\\s*", -1);
        if (halves.length != 2) {
            return List.of(name);
        }
        boolean oneElectrode = of(halves[0])
                .filter(first -> !first.electrode.isEmpty()
                        && of(halves[1])
                                .filter(second -> second.electrode.equalsIgnoreCase(first.electrode))
                                .isPresent())
                .isPresent();
        boolean onScalp = Scalp.standard(halves[0]).isPresent()
                && Scalp.standard(halves[1]).isPresent();
        if (onScalp && !oneElectrode && Scalp.isEar(halves[1])) {
            return List.of(halves[0]);
        }
        return oneElectrode || onScalp ? List.of(halves) : List.of(name);
    }

    /** Names for a message, with runs of contacts shortened, as in "LT1 to LT6 and EKG". */
    public static String list(List<String> names) {
        List<String> runs = new ArrayList<>();
        for (int from = 0; from < names.size(); ) {
            int to = from;
            while (to + 1 < names.size() && follows(names.get(to), names.get(to + 1))) {
                to++;
            }
            runs.addAll(
                    to - from < 2 ? names.subList(from, to + 1) : List.of(names.get(from) + " to " + names.get(to)));
            from = to + 1;
        }
        return Words.list(runs, RUNS_LISTED, "");
    }

    private static boolean follows(String before, String after) {
        return of(before)
                .filter(first -> of(after)
                        .filter(next -> next.electrode.equals(first.electrode) && next.number == first.number + 1)
                        .isPresent())
                .isPresent();
    }
}
