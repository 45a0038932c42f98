package org.comodulo.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes down what a {@link Pen} draws, as a {@link Drawing}. The pen's graphics then only holds its transform. */
public final class Recorder {
    /** The hint by which a {@link Graphics2D} tells a pen to record. */
    static final RenderingHints.Key KEY = new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Recorder;
        }
    };

    /** Columns to a point, for traces with too many samples to keep each: 576 to an inch. */
    static final double DENSITY = 6;

    /** Opaque tiles overlap by this much, or viewers would show the paper between them. */
    private static final double OVERLAP = 0.2;

    /** A trace's columns are widened to this, or its steep flanks would be too fine to print. */
    private static final double FINEST_COLUMN = 0.7;

    /** More than the widest line reaches beyond its path. */
    private static final double REACH = 4;

    private final Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    private List<Drawing.Mark> marks = new ArrayList<>();
    private Rectangle2D visible;

    /** The last mark, while it is a row of rectangles that the next may join. */
    private @Nullable Path2D row;

    private double rowEnd;

    private Recorder(Rectangle2D paper) {
        visible = paper;
        g.setRenderingHint(KEY, this);
    }

    public static Drawing record(double width, double height, Consumer<Graphics2D> drawing) {
        Recorder recorder = new Recorder(new Rectangle2D.Double(0, 0, width, height));
        try {
            drawing.accept(recorder.g);
        } finally {
            recorder.g.dispose();
        }
        return new Drawing(width, height, List.copyOf(recorder.marks));
    }

    void fill(Shape shape, Color colour, boolean crisp) {
        boolean tile = crisp && colour.getAlpha() == 255 && shape instanceof Rectangle2D;
        Shape placed = onPaper(tile ? grown(shape.getBounds2D(), OVERLAP) : shape);
        if (!shows(placed)) {
            return;
        }
        if (crisp || !(shape instanceof Rectangle2D)) {
            add(new Drawing.Fill(placed, colour, crisp));
            return;
        }
        // The columns of a dense trace become one path, which has no seams and is one object in an editor.
        Rectangle2D box = placed.getBounds2D();
        double spread =
                box.getWidth() <= 1.01 / DENSITY && box.getWidth() > 0 ? (FINEST_COLUMN - box.getWidth()) / 2 : 0;
        Shape column = spread == 0
                ? placed
                : Pen.between(box.getMinX() - spread, box.getMinY(), box.getMaxX() + spread, box.getMaxY());
        if (row != null
                && Math.abs(box.getMinX() - rowEnd) < 1e-3
                && marks.get(marks.size() - 1) instanceof Drawing.Fill last
                && last.colour().equals(colour)) {
            row.append(column, false);
        } else {
            Path2D started = new Path2D.Double(column);
            add(new Drawing.Fill(started, colour, false));
            row = started;
        }
        rowEnd = box.getMaxX();
    }

    void stroke(Shape shape, Color colour, BasicStroke stroke) {
        Shape placed = onPaper(shape);
        if (shows(placed)) {
            float scale = (float) Math.sqrt(Math.abs(g.getTransform().getDeterminant()));
            add(new Drawing.Outline(
                    placed,
                    colour,
                    new BasicStroke(
                            scale * stroke.getLineWidth(),
                            stroke.getEndCap(),
                            stroke.getLineJoin(),
                            stroke.getMiterLimit(),
                            stroke.getDashArray(),
                            0)));
        }
    }

    void text(String text, double x, double y, double anchor, Pen.Type type, Color colour) {
        if (!text.isBlank() && Double.isFinite(x + y)) {
            AffineTransform place = g.getTransform();
            place.translate(x, y);
            add(new Drawing.Words(text, type, colour, place, anchor));
        }
    }

    void clipped(Shape area, Runnable drawing) {
        Shape placed = onPaper(area);
        if (placed.getBounds2D().isEmpty() || !shows(placed)) {
            return;
        }
        List<Drawing.Mark> outer = marks;
        Rectangle2D wider = visible;
        marks = new ArrayList<>();
        visible = wider.createIntersection(placed.getBounds2D());
        row = null;
        drawing.run();
        Drawing.Clipped group = new Drawing.Clipped(placed, marks);
        marks = outer;
        visible = wider;
        if (!group.marks().isEmpty()) {
            add(group);
        }
    }

    void inset(double x, double y, Drawing drawing) {
        add(new Drawing.Inset(x, y, drawing));
    }

    private void add(Drawing.Mark mark) {
        marks.add(mark);
        row = null;
    }

    private Shape onPaper(Shape shape) {
        return g.getTransform().createTransformedShape(shape);
    }

    /** False for an empty path too, and for one with a point that is not finite. */
    private boolean shows(Shape placed) {
        boolean drawn = false;
        double[] at = new double[6];
        for (PathIterator path = placed.getPathIterator(null); !path.isDone(); path.next()) {
            path.currentSegment(at);
            if (!Float.isFinite((float) (at[0] + at[1] + at[2] + at[3] + at[4] + at[5]))) {
                return false;
            }
            drawn = true;
        }
        return drawn && grown(placed.getBounds2D(), REACH).intersects(visible);
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return Pen.between(box.getMinX() - by, box.getMinY() - by, box.getMaxX() + by, box.getMaxY() + by);
    }
}
