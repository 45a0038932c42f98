package org.comodulo.plot;

import java.awt.Graphics2D;
import org.comodulo.io.Table;
import org.jspecify.annotations.Nullable;

/** A figure at the size of a word: its marks alone, with no axes, title or legend. */
public record Thumbnail(Figure whole) implements Figure {

    private static final double SCALE = 0.4;

    @Override
    public String title() {
        return whole.title();
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        g.scale(SCALE, SCALE);
        return whole instanceof Chart chart
                ? chart.drawBare(new Pen(g, look), width / SCALE, height / SCALE)
                : whole.draw(g, width / SCALE, height / SCALE, look, null);
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        return title() + ". Click to enlarge it.";
    }

    @Override
    public Table numbers() {
        return whole.numbers();
    }
}
