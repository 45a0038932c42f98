package org.comodulo.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A chart of lines over one horizontal axis. */
public final class Curves {
    public record Curve(String name, double[] values, Ink ink) {}

    private Curves() {}

    /** The first curve is drawn last, on top. */
    public static Chart chart(String title, Axis across, double[] x, String quantity, List<Curve> curves) {
        return chart(
                title,
                across,
                x,
                new Axis(
                        quantity,
                        Marks.around(curves.stream().map(Curve::values).toArray(double[][]::new))),
                curves);
    }

    public static Chart chart(String title, Axis across, double[] x, Axis up, List<Curve> curves) {
        Chart chart = new Chart(
                title,
                across,
                up,
                (atX, atY) -> {
                    int i = Marks.nearest(x, atX);
                    return across.label() + " " + Labels.number(x[i], 3) + ": "
                            + curves.stream()
                                    .map(curve -> curve.name() + " " + Labels.number(curve.values()[i], 3))
                                    .collect(Collectors.joining(", "));
                },
                () -> Tables.ofColumns(
                        Stream.concat(Stream.of(across.label()), curves.stream().map(Curve::name))
                                .toList(),
                        Stream.concat(Stream.of(x), curves.stream().map(Curve::values))
                                .toArray(double[][]::new)));
        curves.forEach(curve -> chart.add(
                Layer.line(x, curve.values(), curve.ink(), 1.4), new Key(Key.Mark.LINE, curve.ink(), curve.name())));
        chart.add(Layer.line(x, curves.get(0).values(), curves.get(0).ink(), 1.8));
        return chart;
    }
}
