package org.comodulo.analysis.shape;

import java.awt.Graphics2D;
import java.util.List;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Look;
import org.comodulo.plot.Zoom;
import org.comodulo.shape.Cycle;
import org.jspecify.annotations.Nullable;

/** A figure whose points or bars stand for cycles. */
public record CycleFigure(Figure figure, Picker picker) implements Figure {
    /** Finds the cycles behind a point of a drawing, given in points from the top left. */
    @FunctionalInterface
    public interface Picker {
        List<Cycle> at(Frame frame, double px, double py);
    }

    @Override
    public String title() {
        return figure.title();
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        return figure.draw(g, width, height, look, zoom);
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        return figure.readout(frame, px, py);
    }

    @Override
    public Table numbers() {
        return figure.numbers();
    }
}
