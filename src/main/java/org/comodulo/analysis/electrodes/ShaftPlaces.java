package org.comodulo.analysis.electrodes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Points;

/**
 * Channels in their order along a shaft, from the end that has the lowest number.
 *
 * @param depths how far along it each lies, from 0
 * @param inMm whether the depths are measured. Otherwise they count contacts.
 */
record ShaftPlaces(List<Channel> channels, double[] depths, boolean inMm) {
    static ShaftPlaces of(List<Channel> given) {
        List<Channel> numbered = given.stream().sorted(Members.ORDER).toList();
        boolean inMm = !given.isEmpty()
                && given.stream().allMatch(channel -> Members.position(channel).isPresent());
        ToDoubleFunction<Channel> depth = channel -> Members.number(Members.first(channel));
        if (inMm) {
            Points.Line line = Points.line(Members.contactPositions(numbered));
            depth = channel -> line.along(Members.position(channel).orElseThrow());
        }
        List<Channel> sorted =
                numbered.stream().sorted(Comparator.comparingDouble(depth)).toList();
        double[] depths = sorted.stream().mapToDouble(depth).toArray();
        return new ShaftPlaces(
                sorted, Arrays.stream(depths).map(each -> each - depths[0]).toArray(), inMm);
    }
}
