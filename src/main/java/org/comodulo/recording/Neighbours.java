package org.comodulo.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the pairs of neighbouring contacts from the channels' names. */
public final class Neighbours {
    /** A prefix that clinical systems add, an electrode's name, a contact's number, and a mark of the reference. */
    private static final Pattern CONTACT = Pattern.compile(
            "(?i)((?:s?eeg|ieeg|ecog|lfp|pol)[ _:-]+(?=\\p{L}))?(\\D.*?)[ _-]?(\\d{1,6})(?:[ _-]*ref|-(?:le|ar|avg?|org))?");

    private record Place(String electrode, int number, List<Object> timing) {}

    private record Contact(Channel channel, String prefix, Place place) {}

    private Neighbours() {}

    /**
     * Each brain channel with the next contact of its electrode. One electrode's contacts may have different prefixes,
     * as in {@code POL C2} and {@code EEG C3-Ref}. Where two channels differ only in their prefixes, they belong to
     * different electrodes, and each is paired within its own prefix.
     */
    static List<List<Channel>> pairs(List<Channel> channels) {
        List<Contact> contacts = channels.stream()
                .filter(Montage::isBrain)
                .flatMap(channel -> contact(channel).stream())
                .toList();
        Map<Place, List<Contact>> byPlace = contacts.stream().collect(Collectors.groupingBy(Contact::place));
        List<List<Channel>> pairs = new ArrayList<>();
        for (Contact contact : contacts) {
            Place place = contact.place();
            List<Contact> next =
                    byPlace.getOrDefault(new Place(place.electrode(), place.number() + 1, place.timing()), List.of());
            boolean alone =
                    next.size() == 1 && byPlace.getOrDefault(place, List.of()).size() == 1;
            next.stream()
                    .filter(other -> alone || other.prefix().equalsIgnoreCase(contact.prefix()))
                    .findFirst()
                    .ifPresent(other -> pairs.add(List.of(contact.channel(), other.channel())));
        }
        return pairs;
    }

    /** Whether any of the pairs joins contacts whose prefixes differ. */
    public static boolean crossPrefixes(List<Channel> channels) {
        return pairs(channels).stream()
                .anyMatch(pair -> pair.stream()
                                .flatMap(channel -> contact(channel).stream())
                                .map(Contact::prefix)
                                .distinct()
                                .count()
                        > 1);
    }

    private static Optional<Contact> contact(Channel channel) {
        Matcher name = CONTACT.matcher(channel.name());
        return name.matches()
                ? Optional.of(new Contact(
                        channel,
                        Objects.toString(name.group(1), ""),
                        new Place(name.group(2), Integer.parseInt(name.group(3)), Montage.grid(channel))))
                : Optional.empty();
    }
}
