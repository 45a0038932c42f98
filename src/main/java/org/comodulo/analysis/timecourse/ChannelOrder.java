package org.comodulo.analysis.timecourse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.comodulo.coupling.Spread;
import org.comodulo.coupling.TimeCourse;

/** The order in which a figure lists its channels. */
public enum ChannelOrder {
    RECORDED("as recorded"),
    RANK("by rank"),
    ONSET("by first significant window");

    private final String label;

    ChannelOrder(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The names of a course's channels by their first significant windows. Ties, and those with none, keep the order of {@code ranked}. */
    public static List<String> byOnset(TimeCourse course, int measure, List<String> ranked) {
        return HeatFigures.arranged(
                        course.tracks().stream()
                                .map(track -> track.selection().phase())
                                .toList(),
                        ranked)
                .stream()
                .map(course.tracks()::get)
                .sorted(Comparator.comparingDouble(track -> Spread.onsetS(course, track, measure)))
                .map(track -> track.selection().phase().name())
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
