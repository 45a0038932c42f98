package org.comodulo.recording;

import java.util.List;
import java.util.Set;

/**
 * What a file says about the epochs of a channel, besides where they lie.
 *
 * @param startsS for each segment, the time of its first sample on the epoch's own axis; empty if the file gives none
 * @param used where the windows of trials count from
 * @param repeats the annotations that only repeat an event of an overlapping epoch. They are shown, and make no trial.
 */
public record Epoching(List<Double> startsS, TimeZero used, Set<Annotation> repeats) {
    public static final Epoching NONE = new Epoching(List.of(), TimeZero.START, Set.of());

    public Epoching {
        startsS = List.copyOf(startsS);
        used = startsS.isEmpty() ? TimeZero.START : used;
        repeats = Set.copyOf(repeats);
    }

    public Epoching withStartsS(List<Double> value) {
        return new Epoching(value, used, repeats);
    }

    public Epoching withUsed(TimeZero value) {
        return new Epoching(startsS, value, repeats);
    }

    public Epoching withRepeats(Set<Annotation> value) {
        return new Epoching(startsS, used, value);
    }

    /** The time from a segment's first sample to the zero that is used. */
    public double zeroS(int segment) {
        return used == TimeZero.FILE ? -startsS.get(segment) : 0;
    }
}
