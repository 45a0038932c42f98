package org.comodulo.io.nwb;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.io.support.Draft;
import org.comodulo.io.support.LengthUnits;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Point;
import org.comodulo.recording.Points;
import org.comodulo.recording.Site;
import org.comodulo.recording.Sites;

/** The sites of a series' channels, from the columns of the table of electrodes. */
final class ElectrodePositions {
    /** The standard asks for micrometres, but many files use millimetres, in which no contacts are this far apart. */
    private static final double MICROMETRE_SPACING = 15;

    private ElectrodePositions() {}

    /**
     * Takes x, y and z where they tell the contacts apart. Files often give each contact its probe's position there, and
     * its own place on the probe as {@code rel_x}, {@code rel_y} and {@code rel_z}.
     *
     * @param column gives each channel's entry in a column, or empty text
     */
    static List<Site> of(Function<String, List<String>> column, Draft draft) {
        List<String> groups = column.apply("group_name");
        Map<Integer, Point> absolute = points(column, "");
        Map<Integer, Point> relative = points(column, "rel_");
        // Each group may count its places from its own corner, and then they coincide.
        boolean onProbe = distinct(relative) > distinct(absolute) && distinct(relative) == relative.size();
        Map<Integer, Point> points = onProbe ? relative : absolute;
        List<Point> all = List.copyOf(points.values());
        double unitMm = onProbe || Points.spacing(all) >= MICROMETRE_SPACING
                ? LengthUnits.MICROMETRE
                : LengthUnits.of(draft.fileName(), all, Optional.empty(), draft.warnings());
        return IntStream.range(0, groups.size())
                .mapToObj(i -> Sites.at(
                        Sites.inGroup(Site.NONE, groups.get(i)),
                        Optional.ofNullable(points.get(i))
                                .map(point -> point.times(unitMm))
                                .orElse(null)))
                .toList();
    }

    private static long distinct(Map<Integer, Point> points) {
        return points.values().stream().distinct().count();
    }

    /** A coordinate that no channel has is 0, so that places on a flat or straight probe are kept. */
    private static Map<Integer, Point> points(Function<String, List<String>> column, String prefix) {
        List<double[]> axes = Stream.of("x", "y", "z")
                .map(axis -> column.apply(prefix + axis).stream()
                        .mapToDouble(Texts::number)
                        .toArray())
                .map(values -> Arrays.stream(values).allMatch(Double::isNaN) ? new double[values.length] : values)
                .toList();
        Map<Integer, Point> given = new LinkedHashMap<>();
        for (int i = 0; i < axes.get(0).length; i++) {
            given.put(i, new Point(axes.get(0)[i], axes.get(1)[i], axes.get(2)[i]));
        }
        return given.size() == 1 && given.containsValue(Point.ORIGIN)
                ? Map.of()
                : LengthUnits.withoutPlaceholders(given);
    }
}
