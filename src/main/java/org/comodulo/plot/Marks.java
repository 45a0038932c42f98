package org.comodulo.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;

/** Small marks that figures share. */
public final class Marks {
    private Marks() {}

    public static Layer dashedVertical(double x, Ink ink) {
        return (pen, frame) -> pen.dashed(frame.px(x), frame.top(), frame.px(x), frame.bottom(), pen.colour(ink));
    }

    public static Layer dashedHorizontal(double y, Ink ink) {
        return (pen, frame) -> pen.dashed(frame.left(), frame.py(y), frame.right(), frame.py(y), pen.colour(ink));
    }

    public static Layer shaded(Band band, Ink ink) {
        return (pen, frame) -> pen.fill(
                Pen.between(frame.px(band.loHz()), frame.top(), frame.px(band.hiHz()), frame.bottom()),
                pen.colour(ink, 0.14));
    }

    /** Covers every series, with a little room above and below. */
    public static Range around(double[]... series) {
        return Range.covering(
                        Arrays.stream(series).flatMapToDouble(Arrays::stream).toArray())
                .part(-0.06, 1.06);
    }

    /** The index of the value nearest to {@code x}. */
    public static int nearest(double[] values, double x) {
        return IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(values[i] - x)))
                .orElseThrow();
    }
}
