package org.comodulo.analysis.traces;

import java.util.Optional;
import java.util.Set;
import org.comodulo.io.TimeOfDay;

/**
 * What a page of traces shows besides its channels.
 *
 * @param bands whether the two bands are drawn beneath the channels
 * @param selected whether the selected channels and span are marked
 * @param grid whether a line marks each second
 * @param gapsAbove the names of the rows that have a gap above them
 * @param clock the time of day, if the time axis is to give it
 */
public record PageStyle(
        boolean bands,
        boolean selected,
        boolean grid,
        Set<String> gapsAbove,
        Optional<TimeOfDay> clock,
        Optional<Measurement> measurement) {
    public static final PageStyle DEFAULT =
            new PageStyle(true, true, true, Set.of(), Optional.empty(), Optional.empty());

    public PageStyle measuring(Optional<Measurement> value) {
        return new PageStyle(bands, selected, grid, gapsAbove, clock, value);
    }

    /** The same without the time of day, which stays in the window. */
    PageStyle exported() {
        return new PageStyle(bands, selected, grid, gapsAbove, Optional.empty(), measurement);
    }
}
