package org.comodulo.recording;

import java.util.List;
import java.util.Optional;

/** One of the contacts that a channel is made from. */
public record RecordedContact(String name, Site site) {
    /** The contact of a recorded channel, or the two of a pair, whether a montage or the amplifier formed it. */
    public static List<RecordedContact> of(Channel channel) {
        return channel.site().contacts().isEmpty()
                ? ContactName.ends(channel.name()).stream()
                        .map(name -> new RecordedContact(name, channel.site()))
                        .toList()
                : channel.site().contacts();
    }

    public Optional<Point> point() {
        return site.point();
    }

    /** The declared grid that it lies in. */
    public Optional<ContactGrid> grid() {
        return site.grid().filter(grid -> numbered().filter(grid::holds).isPresent());
    }

    public Optional<ContactName> numbered() {
        return ContactName.of(name);
    }

    /** The name of its electrode. One that is named by its number alone has that of its group in the file, if any. */
    public String electrode() {
        return numbered()
                .map(own -> own.electrode().isEmpty() ? site.group() : own.electrode())
                .orElse(name);
    }
}
