package org.comodulo.recording;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where an electrode's next number is not the next contact, as at the end of a grid's row. */
final class RowEnds {
    /** The way back to the start of the next row is at least √2 steps long. */
    private static final double RETURN_STEPS = 1.25;

    /** Some depth electrodes have gaps of almost four steps between their groups of contacts. */
    private static final double FAR_STEPS = 4;

    private RowEnds() {}

    /** The numbers of the contacts that end a row, by a declared grid or by the positions. */
    static Set<Integer> of(NavigableMap<Integer, Channel> contacts) {
        Set<Integer> ends = new HashSet<>();
        Map<Integer, Point> steps = new HashMap<>();
        contacts.forEach((number, channel) -> {
            Site site = channel.site();
            if (site.grid().filter(grid -> grid.endsRow(number)).isPresent()) {
                ends.add(number);
            }
            Channel next = contacts.get(number + 1);
            if (next != null) {
                site.point()
                        .flatMap(from -> next.site().point().map(to -> to.minus(from)))
                        .ifPresent(step -> steps.put(number, step));
            }
        });
        double pitch =
                Points.median(steps.values().stream().mapToDouble(Point::length).filter(length -> length > 0));
        Set<Integer> returns = new HashSet<>();
        steps.forEach((number, step) -> {
            List<Point> beside = Stream.of(number - 1, number + 1)
                    .filter(steps::containsKey)
                    .map(steps::get)
                    .toList();
            if (step.length() > RETURN_STEPS * pitch
                    && !beside.isEmpty()
                    && beside.stream().allMatch(other -> other.dot(step) < 0)) {
                returns.add(number);
            } else if (step.length() > FAR_STEPS * pitch) {
                ends.add(number);
            }
        });
        ends.addAll(returns);
        // Where a position is missing, the other rows show how long a row is.
        int before = Math.min(1, contacts.firstKey()) - 1;
        int length = returns.stream()
                .map(number -> BigInteger.valueOf(number - before))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        if (length > 1
                && steps.keySet().stream()
                        .filter(number -> (number - before) % length == 0)
                        .allMatch(ends::contains)) {
            contacts.keySet().stream()
                    .filter(number -> (number - before) % length == 0)
                    .forEach(ends::add);
        }
        return ends;
    }
}
