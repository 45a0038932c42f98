package org.comodulo.recording;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of the 10-20 and 10-10 systems, and where they lie on a head that is seen from above. */
public final class Scalp {
    /** The radius of the head's outline, where the ring through Fpz, T7 and Oz has a radius of 1. */
    public static final double HEAD_RADIUS = 1.25;

    private static final Pattern NAME = Pattern.compile("([A-Z]{1,2}?)(Z|\\d+)");
    private static final Set<String> EARS = Set.of("A1", "A2", "M1", "M2");
    private static final Map<String, String> OLDER =
            Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8", "T1", "FT9", "T2", "FT10");
    private static final Set<ChannelType> POSSIBLE = EnumSet.of(ChannelType.BRAIN, ChannelType.EEG);
    private static final Map<String, Point> PLACES = places();

    private Scalp() {}

    private static Map<String, Point> places() {
        Map<String, Point> all = new HashMap<>();
        List<String> inner = List.of("PO", "P", "CP", "C", "FC", "F", "AF");
        List<String> outer = List.of("PO", "P", "TP", "T", "FT", "F", "AF");
        for (int i = 0; i < inner.size(); i++) {
            double middle = (i - 3) / 4.0;
            Point end = onRing(90 - 18 * (i - 3));
            all.put(inner.get(i) + "Z", new Point(0, middle, 0));
            for (int step = 1; step < 4; step++) {
                putBoth(
                        all,
                        inner.get(i),
                        2 * step,
                        new Point(end.x() * step / 4, middle + (end.y() - middle) * step * step / 16, 0));
            }
            putBoth(all, outer.get(i), 8, end);
            putBoth(all, outer.get(i), 10, end.times(HEAD_RADIUS));
        }
        Map.of("FPZ", 1.0, "OZ", -1.0, "NZ", HEAD_RADIUS, "IZ", -HEAD_RADIUS)
                .forEach((name, y) -> all.put(name, new Point(0, y, 0)));
        putBoth(all, "FP", 2, onRing(18));
        putBoth(all, "O", 2, onRing(162));
        putBoth(all, "O", 10, onRing(162).times(HEAD_RADIUS));
        putBoth(all, "A", 2, onRing(90).times(1.5));
        putBoth(all, "M", 2, onRing(112).times(1.45));
        return Map.copyOf(all);
    }

    private static Point onRing(double degreesFromNose) {
        return new Point(Math.sin(Math.toRadians(degreesFromNose)), Math.cos(Math.toRadians(degreesFromNose)), 0);
    }

    /** An even number lies on the right, and the odd number before it on the left. */
    private static void putBoth(Map<String, Point> all, String letters, int even, Point right) {
        all.put(letters + even, right);
        all.put(letters + (even - 1), new Point(-right.x(), right.y(), 0));
    }

    private static String plain(String name) {
        return ContactName.bare(name).toUpperCase(Locale.ROOT);
    }

    /** The name in the 10-10 system and in capitals, so that T3 gives T7. It is empty if the system has no such name. */
    public static Optional<String> standard(String name) {
        String plain = plain(name);
        return Optional.of(OLDER.getOrDefault(plain, plain)).filter(PLACES::containsKey);
    }

    static boolean isEar(String name) {
        return EARS.contains(plain(name));
    }

    /** Where a name lies, with the nose towards +y and the right ear towards +x. */
    public static Optional<Point> place(String name) {
        return standard(name).map(PLACES::get);
    }

    /**
     * The names of those contacts that lie on the scalp. C3 may as well be the third contact of a grid, so each name is
     * judged with the others that have its letters, and the channels as a whole must look like a scalp recording.
     */
    public static Set<String> among(List<Channel> channels) {
        Map<String, Set<String>> byLetters = new HashMap<>();
        for (Channel channel : channels) {
            for (RecordedContact contact :
                    POSSIBLE.contains(channel.type()) ? RecordedContact.of(channel) : List.<RecordedContact>of()) {
                Matcher name = NAME.matcher(plain(contact.name()));
                if (name.matches() && contact.grid().isEmpty()) {
                    byLetters
                            .computeIfAbsent(name.group(1), letters -> new HashSet<>())
                            .add(contact.name());
                }
            }
        }
        // With the anterior temporal electrodes, the older names run from T1 to T6 as a strip's do.
        boolean hasFrontalPole = byLetters.containsKey("FP") && isScalpLike("FP", byLetters.get("FP"));
        byLetters
                .entrySet()
                .removeIf(group -> !isScalpLike(group.getKey(), group.getValue())
                        && !(hasFrontalPole
                                && group.getValue().stream().map(Scalp::plain).allMatch(OLDER::containsKey)));
        Set<String> names = byLetters.values().stream().flatMap(Set::stream).collect(Collectors.toUnmodifiableSet());
        boolean unmistakable =
                names.stream().map(Scalp::plain).anyMatch(name -> name.endsWith("Z") || name.startsWith("FP"));
        return unmistakable
                        || (byLetters.size() > 1
                                && names.stream().map(Scalp::plain).anyMatch(name -> name.matches(".*[3478]")))
                ? names
                : Set.of();
    }

    /** A cap has contacts 1, 2 and 3 of a row only with that row's midline electrode, whereas every strip has them. */
    private static boolean isScalpLike(String letters, Set<String> names) {
        Set<String> plain = names.stream().map(Scalp::plain).collect(Collectors.toSet());
        return plain.stream().allMatch(name -> standard(name).isPresent())
                && (plain.contains(letters + "Z")
                        || !plain.containsAll(List.of(letters + 1, letters + 2, letters + 3)));
    }
}
