package org.comodulo.analysis.traces;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.dsp.DisplayFilter;

/** How the raw traces are shown. None of it touches an analysis. */
public record Display(DisplayFilter filter, boolean negativeUp) {

    public static final Display PLAIN = new Display(DisplayFilter.NONE, false);

    /** What is on, or empty if nothing is. */
    public String describe() {
        return Stream.concat(filter.parts().stream(), negativeUp ? Stream.of("negative up") : Stream.empty())
                .collect(Collectors.joining(", "));
    }
}
