package org.comodulo.io.bids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Warning;

/** What a channels.tsv says about a recording's channels: their names, their units, and which are bad. */
final class ChannelTable {
    /** The names that readers give to channels for which the file has none. */
    private static final Pattern NUMBERED = Pattern.compile("(row |column |channel )?\\d+");

    private final List<Channel> channels = new ArrayList<>();
    private final Set<String> bad = new LinkedHashSet<>();

    /** Rows are matched by name. They give their names, in order, only to channels that the file does not name. */
    ChannelTable(Path path, Recording recording, List<Warning> warnings) throws IOException {
        Tsv table = Tsv.read(path, "name");
        List<String> names = Texts.distinctNames(
                table.rows().stream().map(row -> table.cell(row, "name")).toList(), new ArrayList<>());
        List<String> own = recording.channels().stream().map(Channel::name).toList();
        boolean inOrder = own.size() == names.size()
                && !names.contains("")
                && !Set.copyOf(names).containsAll(own)
                && own.stream()
                        .allMatch(name ->
                                NUMBERED.matcher(name).matches() || name.equals(FileNames.stem(recording.name())));
        List<String> unlisted = new ArrayList<>();
        for (Channel channel : recording.channels()) {
            int index = inOrder ? channels.size() : names.indexOf(channel.name());
            List<String> row = index < 0 ? List.of() : table.rows().get(index);
            String name = index < 0 ? channel.name() : names.get(index);
            channels.add(channel.labelled(
                    name, channel.unit() != null ? channel.unit() : Texts.unit(table.cell(row, "units"))));
            if (table.cell(row, "status").equalsIgnoreCase("bad")
                    || recording.badChannels().contains(channel.name())) {
                bad.add(name);
            }
            if (index < 0) {
                unlisted.add(name);
            }
        }
        if (!unlisted.isEmpty()) {
            warnings.add(new Warning(
                    "sidecar-mismatch",
                    FileNames.name(path) + " lists " + names.size() + " channels, and none is called "
                            + Texts.list(unlisted) + ". Mend it if any of these should be renamed or marked as bad."));
        }
    }

    List<Channel> channels() {
        return channels;
    }

    List<String> bad() {
        return List.copyOf(bad);
    }
}
