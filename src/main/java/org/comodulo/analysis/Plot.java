package org.comodulo.analysis;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Figure;

/** A further figure of a result, with the name by which a command asks for it. Drawing it may take work of its own. */
public record Plot<R>(String name, BiFunction<R, Work, Figure> figure) {
    public static <R> Plot<R> of(String name, Function<R, Figure> figure) {
        return new Plot<>(name, (result, work) -> figure.apply(result));
    }

    @Override
    public String toString() {
        return name;
    }
}
