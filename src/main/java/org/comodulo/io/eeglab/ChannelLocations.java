package org.comodulo.io.eeglab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.LengthUnits;
import org.comodulo.recording.Point;
import org.comodulo.recording.Points;

/** The positions in an EEGLAB dataset's {@code chanlocs}, turned so that +x is the right ear and +y the nose. */
final class ChannelLocations {
    /** The radius that EEGLAB gives a head. Positions on a unit sphere are scaled to it. */
    private static final double HEAD_MM = 85;

    private ChannelLocations() {}

    /** The position of each channel that has one, in millimetres and by its index. */
    static Map<Integer, Point> of(Structure eeg, int channels, Draft draft) {
        List<List<Variable>> axes = Stream.of("X", "Y", "Z")
                .map(axis -> eeg.items("chanlocs." + axis))
                .toList();
        if (axes.stream().anyMatch(axis -> axis.size() != channels)) {
            return Map.of();
        }
        String nose = Structure.text(eeg.field("chaninfo.nosedir")).toUpperCase(Locale.ROOT);
        Map<Integer, Point> given = new LinkedHashMap<>();
        for (int i = 0; i < channels; i++) {
            double x = Structure.number(axes.get(0).get(i));
            double y = Structure.number(axes.get(1).get(i));
            double z = Structure.number(axes.get(2).get(i));
            given.put(
                    i,
                    switch (nose) {
                        case "+Y" -> new Point(x, y, z);
                        case "-Y" -> new Point(-x, -y, z);
                        case "-X" -> new Point(y, -x, z);
                        default -> new Point(-y, x, z);
                    });
        }
        Map<Integer, Point> points = new LinkedHashMap<>(LengthUnits.withoutPlaceholders(given));
        double radius = Points.median(points.values().stream().mapToDouble(Point::length));
        double unitMm = Math.abs(radius - 1) < 0.1
                ? HEAD_MM
                : radius > 5 && radius < 15
                        ? 10
                        : LengthUnits.of(
                                draft.fileName(), List.copyOf(points.values()), Optional.empty(), draft.warnings());
        points.replaceAll((index, point) -> point.times(unitMm));
        return points;
    }
}
