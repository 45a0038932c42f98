package org.comodulo.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the recorded channels are referred to one another.
 *
 * @param pairs for {@link Kind#CUSTOM}, a list such as {@code C3-C4, O1-O2}; otherwise empty
 */
public record Montage(Kind kind, String pairs) {

    public static final Montage RECORDED = new Montage(Kind.RECORDED, "");

    /** An electrode's name and a contact's number, less any mark of the recording reference. */
    private static final Pattern CONTACT = Pattern.compile("(?i)(\\D.*?)[ _-]?(\\d{1,6})(?:[ _-]*ref)?");

    /** Channels that are named as something other than the brain are never mixed with it. */
    private static final Pattern AUXILIARY = Pattern.compile(
            "(?i)(?:.*[^a-z])?(?:[a-z]?(?:e[ck]g|eog|emg)[a-z]*|resp|spo2|pleth|pulse|temp|trig(?:ger)?|status|event|marker|stim?|photic|dc|aux|adc|accel?)(?:[^a-z].*)?");

    private static final int NAMES_LISTED = 8;

    public enum Kind {
        RECORDED,
        /** Each channel less the mean of the good channels that share its rate, unit and times. */
        AVERAGE,
        /** Each numbered contact less the next on its electrode. */
        BIPOLAR,
        CUSTOM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The channels of a montage, which of them are bad, and what to know about it. */
    record Derived(List<Channel> channels, List<String> bad, List<Warning> warnings) {}

    /** Reads {@code recorded}, {@code average}, {@code bipolar}, or a list of pairs. */
    public static Montage parse(String text) {
        return Stream.of(Kind.RECORDED, Kind.AVERAGE, Kind.BIPOLAR)
                .filter(kind -> kind.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .map(kind -> new Montage(kind, ""))
                .orElseGet(() -> new Montage(Kind.CUSTOM, text.strip()));
    }

    Derived apply(Recording recording, List<String> bad) {
        return switch (kind) {
            case RECORDED -> new Derived(recording.channels(), bad, List.of());
            case AVERAGE -> average(recording.channels(), bad);
            case BIPOLAR -> bipolar(recording.channels(), bad);
            case CUSTOM ->
                differences(
                        Arrays.stream(pairs.split(",", -1))
                                .map(pair -> pair(recording, pair.strip()))
                                .distinct()
                                .toList(),
                        bad,
                        List.of());
        };
    }

    private static boolean isBrain(Channel channel) {
        return channel.defect() == null && !AUXILIARY.matcher(channel.name()).matches();
    }

    /** Channels can be subtracted only if this is the same for both. */
    private static List<Object> grid(Channel channel) {
        return List.of(channel.rateHz(), Optional.ofNullable(channel.unit()), channel.segments());
    }

    private static Derived average(List<Channel> all, List<String> bad) {
        Map<List<Object>, Samples> means = new HashMap<>();
        all.stream()
                .filter(channel -> isBrain(channel) && !bad.contains(channel.name()))
                .collect(Collectors.groupingBy(Montage::grid))
                .forEach((grid, members) -> {
                    if (members.size() > 1) {
                        means.put(
                                grid,
                                new MeanSamples(
                                        members.stream().map(Channel::samples).toList()));
                    }
                });
        if (means.isEmpty()) {
            throw new BadInputException(
                    "An average reference needs two good channels of one rate and unit. Keep the montage as recorded.");
        }
        List<Channel> channels = new ArrayList<>();
        List<String> stillBad = new ArrayList<>();
        List<Channel> unchanged = new ArrayList<>();
        for (Channel channel : all) {
            Samples mean = isBrain(channel) ? means.get(grid(channel)) : null;
            channels.add(mean == null ? channel : less(channel, channel.name() + "-avg", mean));
            if (mean == null) {
                unchanged.add(channel);
            }
            if (bad.contains(channel.name())) {
                stillBad.add(channels.get(channels.size() - 1).name());
            }
        }
        return new Derived(channels, stillBad, note("Not in the average, and left as recorded: ", unchanged));
    }

    private static Derived bipolar(List<Channel> all, List<String> bad) {
        Function<Channel, Optional<MatchResult>> contact = channel -> Optional.of(CONTACT.matcher(channel.name()))
                .filter(name -> isBrain(channel) && name.matches())
                .map(Matcher::toMatchResult);
        Map<List<Object>, Channel> byPlace = new HashMap<>();
        all.forEach(channel -> contact.apply(channel)
                .ifPresent(name -> byPlace.putIfAbsent(
                        List.of(name.group(1), Integer.parseInt(name.group(2)), grid(channel)), channel)));
        List<List<Channel>> pairs = all.stream()
                .flatMap(channel -> contact
                        .apply(channel)
                        .map(name ->
                                byPlace.get(List.of(name.group(1), Integer.parseInt(name.group(2)) + 1, grid(channel))))
                        .map(next -> List.of(channel, next))
                        .stream())
                .toList();
        if (pairs.isEmpty()) {
            throw new BadInputException(
                    "No two channels are named as neighbouring contacts, such as G1 and G2. Give the pairs yourself, such as C3-P3, C4-P4.");
        }
        Set<String> paired =
                pairs.stream().flatMap(List::stream).map(Channel::name).collect(Collectors.toSet());
        return differences(
                pairs,
                bad,
                note(
                        "Left out, with no neighbouring contact: ",
                        all.stream()
                                .filter(channel -> !paired.contains(channel.name()))
                                .toList()));
    }

    /** A name may itself hold a hyphen, so every hyphen is tried. A lone name stands for that channel as recorded. */
    private static List<Channel> pair(Recording recording, String text) {
        Function<String, Optional<Channel>> find = name -> {
            try {
                return Optional.of(recording.channel(name.strip()));
            } catch (BadInputException unknown) {
                return Optional.empty();
            }
        };
        List<List<Channel>> readings = new ArrayList<>();
        find.apply(text).ifPresent(alone -> readings.add(List.of(alone)));
        for (int at = text.indexOf('-'); at >= 0; at = text.indexOf('-', at + 1)) {
            Optional<Channel> second = find.apply(text.substring(at + 1));
            find.apply(text.substring(0, at))
                    .ifPresent(first -> second.ifPresent(other -> readings.add(List.of(first, other))));
        }
        if (readings.size() != 1) {
            throw new BadInputException("\"" + text + "\" "
                    + (readings.isEmpty()
                            ? "is not a pair of channels of " + recording.name()
                            : "can be read in more than one way")
                    + ". Give recorded, average, bipolar, or pairs by name or number such as #1-#2, #3-#4.");
        }
        List<Channel> pair = readings.get(0);
        if (pair.size() == 2
                && (!grid(pair.get(0)).equals(grid(pair.get(1))) || pair.get(0).equals(pair.get(1)))) {
            throw new BadInputException("The pair " + text
                    + " cannot be formed. Pair two different channels of the same rate, unit and length.");
        }
        return pair;
    }

    private static Derived differences(List<List<Channel>> pairs, List<String> bad, List<Warning> warnings) {
        List<Channel> channels = new ArrayList<>();
        List<String> stillBad = new ArrayList<>();
        for (List<Channel> pair : pairs) {
            String name = pair.stream().map(Channel::name).collect(Collectors.joining("-"));
            Channel first = pair.get(0);
            String defect = pair.stream()
                    .map(Channel::defect)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            channels.add(
                    pair.size() == 1
                            ? first
                            : new Channel(
                                    name,
                                    first.rateHz(),
                                    first.unit(),
                                    new Difference(first.samples(), pair.get(1).samples()),
                                    first.segments(),
                                    defect));
            if (pair.stream().map(Channel::name).anyMatch(bad::contains)) {
                stillBad.add(name);
            }
        }
        return new Derived(channels, stillBad, warnings);
    }

    private static Channel less(Channel channel, String name, Samples reference) {
        return new Channel(
                name,
                channel.rateHz(),
                channel.unit(),
                new Difference(channel.samples(), reference),
                channel.segments(),
                null);
    }

    private static List<Warning> note(String opening, List<Channel> channels) {
        return channels.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "montage-left-out",
                        opening
                                + channels.stream()
                                        .limit(NAMES_LISTED)
                                        .map(Channel::name)
                                        .collect(Collectors.joining(", "))
                                + (channels.size() > NAMES_LISTED
                                        ? " and " + (channels.size() - NAMES_LISTED) + " more."
                                        : ".")));
    }

    private record Difference(Samples signal, Samples reference) implements Samples {

        @Override
        public long count() {
            return signal.count();
        }

        @Override
        public double[] read(long first, int length) {
            double[] values = signal.read(first, length);
            double[] other = reference.read(first, length);
            for (int i = 0; i < length; i++) {
                values[i] -= other[i];
            }
            return values;
        }
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return kind == Kind.CUSTOM ? pairs : kind.toString();
    }
}
