package org.comodulo.analysis.traces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;

/** Finds where one electrode ends and the next begins in a list of rows, from the channels' names. */
public final class ElectrodeGaps {
    /** A prefix that clinical systems add, the electrode, the contact, and the reference or the other contact of a pair. */
    private static final Pattern CONTACT = Pattern.compile(
            "(?i)(?:(?:s?eeg|ieeg|ecog|lfp|pol)[ _:-]+(?=\\p{L}))?(\\D.*?)[ _-]?(\\d{1,6})(?:[ _-]*ref|-\\p{L}.*)?");

    private record Contact(String electrode, int number) {}

    private ElectrodeGaps() {}

    /**
     * The names of the rows that have a gap above them. An electrode has three contacts with consecutive numbers, which
     * the 10-20 names do not, and it is set apart wherever two or more of its rows stand together.
     */
    public static Set<String> above(List<Channel> rows, Recording recording) {
        Set<Contact> contacts = recording.channels().stream()
                .flatMap(channel -> contact(channel).stream())
                .collect(Collectors.toSet());
        Set<String> electrodes = contacts.stream()
                .filter(each -> contacts.contains(new Contact(each.electrode(), each.number() + 1))
                        && contacts.contains(new Contact(each.electrode(), each.number() + 2)))
                .map(Contact::electrode)
                .collect(Collectors.toSet());
        List<String> stems = rows.stream()
                .map(row -> contact(row)
                        .map(Contact::electrode)
                        .filter(electrodes::contains)
                        .orElse(""))
                .toList();
        IntPredicate joinsNext = i -> i >= 0
                && i + 1 < stems.size()
                && !stems.get(i).isEmpty()
                && stems.get(i).equals(stems.get(i + 1));
        return IntStream.range(1, rows.size())
                .filter(i -> !joinsNext.test(i - 1) && (joinsNext.test(i - 2) || joinsNext.test(i)))
                .mapToObj(i -> rows.get(i).name())
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Optional<Contact> contact(Channel channel) {
        Matcher name = CONTACT.matcher(channel.name());
        return name.matches()
                ? Optional.of(new Contact(name.group(1), Integer.parseInt(name.group(2))))
                : Optional.empty();
    }
}
