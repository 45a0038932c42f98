package org.comodulo.io.fif;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.io.support.Decoder;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.LengthUnits;
import org.comodulo.io.support.Texts;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.ChannelType;
import org.comodulo.recording.Point;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Site;

/** What a FIF file says of its channels. */
final class FifChannels {
    private static final int DESCRIPTION = 203;
    private static final int FULL_NAME = 258;
    private static final int NAME_LIST = 3507;

    private static final int DESCRIPTION_BYTES = 96;
    private static final int KIND_AT = 8;
    private static final int RANGE_AT = 12;
    private static final int CALIBRATION_AT = 16;
    private static final int POSITION_AT = 24;
    private static final int UNIT_AT = 72;
    private static final int NAME_AT = 80;

    private static final Map<Integer, ChannelType> TYPES = Map.ofEntries(
            Map.entry(1, ChannelType.MEG),
            Map.entry(2, ChannelType.EEG),
            Map.entry(3, ChannelType.TRIG),
            Map.entry(202, ChannelType.EOG),
            Map.entry(301, ChannelType.REF),
            Map.entry(302, ChannelType.EMG),
            Map.entry(402, ChannelType.ECG),
            Map.entry(602, ChannelType.RESP),
            Map.entry(802, ChannelType.SEEG),
            Map.entry(803, ChannelType.DBS),
            Map.entry(902, ChannelType.ECOG));
    private static final Map<Integer, String> UNITS =
            Map.of(107, "V", 112, "T", 201, "T/m", 110, "S", 114, "°C", 1, "m", 3, "s");

    private final List<ByteBuffer> descriptions;
    private final List<String> names;
    private final Set<String> bad;

    FifChannels(Draft draft, FifFile file) {
        Decoder decoder = draft.notes().decoder();
        draft.channelCount((double) file.in(FifFile.INFO, DESCRIPTION).count());
        descriptions = file.in(FifFile.INFO, DESCRIPTION)
                .map(tag -> file.data(tag, DESCRIPTION_BYTES))
                .toList();
        // A description has room for 15 characters, so longer names are listed again.
        List<String> full = file.in(FifFile.CHANNEL, FULL_NAME)
                .map(tag -> file.text(tag, decoder))
                .toList();
        names = full.size() == descriptions.size()
                ? full
                : descriptions.stream().map(each -> shortName(each, decoder)).toList();
        bad = file.in(FifFile.BAD_CHANNELS, NAME_LIST)
                .filter(tag -> tag.parent() == FifFile.INFO)
                .flatMap(tag -> file.names(tag, decoder).stream())
                .collect(Collectors.toSet());
    }

    private static String shortName(ByteBuffer description, Decoder decoder) {
        return Texts.field(description, NAME_AT, DESCRIPTION_BYTES - NAME_AT, decoder);
    }

    static boolean areIn(FifFile file) {
        return file.in(FifFile.INFO, DESCRIPTION).findAny().isPresent();
    }

    int count() {
        return names.size();
    }

    /** Whether another part of a split recording has the same channels at the same scales. */
    boolean match(FifChannels other) {
        return names.equals(other.names)
                && IntStream.range(0, count()).allMatch(i -> gain(i, true) == other.gain(i, true));
    }

    private double gain(int channel, boolean raw) {
        ByteBuffer description = descriptions.get(channel);
        return (double) description.getFloat(CALIBRATION_AT) * (raw ? description.getFloat(RANGE_AT) : 1);
    }

    /** Adds them all. Raw data is scaled by each channel's range and calibration, and epochs by the calibration alone. */
    void add(Draft draft, Timing timing, IntFunction<Samples> stored, boolean raw) {
        Map<Integer, Point> given = new LinkedHashMap<>();
        for (int i = 0; i < count(); i++) {
            ByteBuffer each = descriptions.get(i);
            if (type(i).isBrain() && type(i) != ChannelType.MEG) {
                given.put(
                        i,
                        new Point(
                                each.getFloat(POSITION_AT),
                                each.getFloat(POSITION_AT + 4),
                                each.getFloat(POSITION_AT + 8)));
            }
        }
        given.values().removeIf(point -> point.length() == 0);
        Map<Integer, Point> points = LengthUnits.withoutPlaceholders(given);
        double mm = LengthUnits.of(
                draft.fileName(), List.copyOf(points.values()), LengthUnits.named("m"), draft.warnings());
        for (int i = 0; i < count(); i++) {
            ChannelType type = type(i);
            Point point = points.get(i);
            draft.add(
                    names.get(i),
                    type == ChannelType.TRIG
                            ? null
                            : UNITS.get(descriptions.get(i).getInt(UNIT_AT)),
                    timing,
                    stored.apply(i),
                    gain(i, raw),
                    0);
            draft.amendLast(channel -> channel.withType(type)
                    .withSite(
                            point == null
                                    ? Site.NONE
                                    : Site.NONE.withPositionMm(mm * point.x(), mm * point.y(), mm * point.z())));
            // Some versions of MNE-Python list a bad channel by its shortened name.
            if (bad.contains(names.get(i))
                    || bad.contains(shortName(descriptions.get(i), draft.notes().decoder()))) {
                draft.markBad(i);
            }
        }
    }

    private ChannelType type(int channel) {
        return TYPES.getOrDefault(descriptions.get(channel).getInt(KIND_AT), ChannelType.MISC);
    }
}
