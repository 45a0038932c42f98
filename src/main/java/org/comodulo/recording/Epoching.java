package org.comodulo.recording;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about the epochs of a channel, besides where they lie. An instance is immutable. Start from
 * {@link #NONE}.
 */
public final class Epoching {
    /** The epoching of a channel whose file gives no time axes and repeats no events. */
    public static final Epoching NONE = new Epoching(List.of(), TimeZero.START, Set.of());

    private final List<Double> startsS;
    private final TimeZero used;
    private final Set<Annotation> repeats;

    private Epoching(List<Double> startsS, TimeZero used, Set<Annotation> repeats) {
        this.startsS = List.copyOf(startsS);
        this.used = startsS.isEmpty() ? TimeZero.START : used;
        this.repeats = Set.copyOf(repeats);
    }

    /**
     * Gives the time of each segment's first sample on that epoch's own time axis.
     *
     * @return one time in seconds for each segment, or an empty list if the file gives none
     */
    public List<Double> startsS() {
        return startsS;
    }

    /** {@return where the windows of trials count from} It is {@link TimeZero#START} if there are no time axes. */
    public TimeZero used() {
        return used;
    }

    /**
     * {@return the annotations that only repeat an event of an overlapping epoch} They are shown, but make no trial.
     */
    public Set<Annotation> repeats() {
        return repeats;
    }

    /**
     * Sets the epochs' time axes. An empty list also sets the time zero back to {@link TimeZero#START}.
     *
     * @param value for each segment, the time of its first sample on the epoch's own axis, in seconds
     * @return a copy with those time axes
     */
    public Epoching withStartsS(List<Double> value) {
        return new Epoching(value, used, repeats);
    }

    /**
     * Sets where the windows of trials count from. It has no effect without time axes, so set those first.
     *
     * @param value the time zero
     * @return a copy with that time zero
     */
    public Epoching withUsed(TimeZero value) {
        return new Epoching(startsS, value, repeats);
    }

    /**
     * Sets the annotations that only repeat an event of an overlapping epoch.
     *
     * @param value the annotations
     * @return a copy with those repeats
     */
    public Epoching withRepeats(Set<Annotation> value) {
        return new Epoching(startsS, used, value);
    }

    /**
     * Gives the time from a segment's first sample to the time zero that is used.
     *
     * @param segment the index of the segment, from 0
     * @return the time in seconds, which is 0 for {@link TimeZero#START}
     * @throws IndexOutOfBoundsException if the file's zero is used and there is no such segment
     */
    public double zeroS(int segment) {
        return used == TimeZero.FILE ? -startsS.get(segment) : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Epoching that
                && startsS.equals(that.startsS)
                && used == that.used
                && repeats.equals(that.repeats);
    }

    @Override
    public int hashCode() {
        return Objects.hash(startsS, used, repeats);
    }

    @Override
    public String toString() {
        return "Epoching[startsS=" + startsS + ", used=" + used + ", repeats=" + repeats + "]";
    }
}
