package org.comodulo.plot;

import java.awt.geom.Rectangle2D;

/** One entry of a legend. */
public record Key(Mark mark, Ink ink, String text) {
    /** What the entry's sample looks like. */
    public enum Mark {
        LINE,
        DASHES,
        BLOCK,
        OUTLINE,
        HATCH,
        DOT
    }

    private static final double SAMPLE = 12;

    double width(Pen pen) {
        return SAMPLE + 4 + pen.width(text, Pen.Type.TICK) + 10;
    }

    void draw(Pen pen, double x, double y) {
        Rectangle2D box = new Rectangle2D.Double(x, y - 4.5, SAMPLE, 9);
        switch (mark) {
            case LINE -> pen.line(x, y, x + SAMPLE, y, pen.colour(ink), 2);
            case DASHES -> pen.dashed(x, y, x + SAMPLE, y, pen.colour(ink));
            case BLOCK -> pen.fill(box, pen.colour(ink));
            case OUTLINE -> pen.stroke(box, pen.colour(ink), 1.4);
            case DOT -> pen.dot(x + SAMPLE / 2, y, 3.6, pen.colour(ink), true);
            case HATCH -> pen.hatch(box);
        }
        pen.text(text, x + SAMPLE + 4, y, Pen.LEFT, Pen.Type.TICK);
    }
}
