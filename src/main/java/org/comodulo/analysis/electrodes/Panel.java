package org.comodulo.analysis.electrodes;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.comodulo.plot.Pen;
import org.comodulo.recording.Point;

/**
 * One part of the map, such as a grid, a strip or a head. Its y points up, and its z is 0.
 *
 * @param lines what is drawn behind the marks, such as shafts and outlines
 * @param notes what a reader must know to read it rightly
 */
record Panel(List<Spot> spots, List<List<Point>> lines, List<Caption> captions, Set<String> notes) {
    /** The room that a letter of a caption takes at the size at which a map is commonly drawn. */
    private static final double LETTER = 0.3;

    /** Text, of which the fraction {@code anchor} lies left of its place. */
    record Caption(String text, Point at, double anchor) {}

    Panel moved(Point by) {
        return new Panel(
                spots.stream().map(spot -> spot.moved(by)).toList(),
                lines.stream().map(line -> line.stream().map(by::plus).toList()).toList(),
                captions.stream()
                        .map(caption -> new Caption(caption.text(), caption.at().plus(by), caption.anchor()))
                        .toList(),
                notes);
    }

    static Panel joined(List<Panel> panels) {
        return new Panel(
                panels.stream().flatMap(panel -> panel.spots.stream()).toList(),
                panels.stream().flatMap(panel -> panel.lines.stream()).toList(),
                panels.stream().flatMap(panel -> panel.captions.stream()).toList(),
                panels.stream().flatMap(panel -> panel.notes.stream()).collect(Collectors.toCollection(TreeSet::new)));
    }

    Panel noting(String note) {
        return joined(List.of(this, new Panel(List.of(), List.of(), List.of(), Set.of(note))));
    }

    /** The same with a title above its top left corner. */
    Panel titled(String title) {
        Rectangle2D box = bounds();
        return joined(List.of(
                this,
                new Panel(
                        List.of(),
                        List.of(),
                        List.of(new Caption(title, new Point(box.getMinX() + 0.1, box.getMaxY() + 0.35, 0), Pen.LEFT)),
                        Set.of())));
    }

    /** The rectangle that holds all of it. */
    Rectangle2D bounds() {
        return bounds(LETTER);
    }

    /** The same where a letter is this wide. */
    Rectangle2D bounds(double letter) {
        List<Rectangle2D> parts = new ArrayList<>();
        spots.forEach(spot ->
                parts.add(new Rectangle2D.Double(spot.at().x() - 0.55, spot.at().y() - 0.55, 1.1, 1.1)));
        lines.forEach(line ->
                line.forEach(point -> parts.add(new Rectangle2D.Double(point.x() - 0.05, point.y() - 0.05, 0.1, 0.1))));
        for (Caption caption : captions) {
            double width = letter * caption.text().length();
            parts.add(new Rectangle2D.Double(
                    caption.at().x() - caption.anchor() * width, caption.at().y() - letter, width, 2 * letter));
        }
        return parts.stream().reduce(Rectangle2D::createUnion).orElse(new Rectangle2D.Double(0, 0, 1, 1));
    }
}
