package org.comodulo.analysis.electrodes;

import java.util.List;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Point;

/**
 * A channel at its place on the map, in units of the distance between neighbouring marks.
 *
 * @param ends where its two contacts lie if it is a pair, and otherwise empty
 * @param words what to write in its mark, a line for each contact
 */
record Spot(Channel channel, Point at, List<Point> ends, List<String> words) {
    /** The channel among its contacts' places. */
    static Spot among(Channel channel, List<Point> places, List<String> words) {
        return new Spot(channel, Point.mean(places), places.size() == 2 ? places : List.of(), words);
    }

    Spot moved(Point by) {
        return new Spot(channel, at.plus(by), ends.stream().map(by::plus).toList(), words);
    }
}
