package org.comodulo.plot;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.comodulo.io.Table;
import org.jspecify.annotations.Nullable;

/** A figure with two axes, built up from layers. It does not change once it has left the code that builds it. */
public final class Chart implements Figure {
    /** What to say of a point, given in the axes' own values. */
    @FunctionalInterface
    public interface Readout {
        String at(double x, double y);
    }

    private final String title;
    private final Axis x;
    private final Axis y;
    private final Readout readout;
    private final Supplier<Table> numbers;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private boolean titled = true;
    private @Nullable ColourScale colours;
    private @Nullable Axis right;

    public Chart(String title, Axis x, Axis y, Readout readout, Supplier<Table> numbers) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.readout = readout;
        this.numbers = numbers;
    }

    public void add(Layer layer) {
        layers.add(layer);
    }

    public void add(Layer layer, Key key) {
        layers.add(layer);
        keys.add(key);
    }

    public void showColourBar(ColourScale scale) {
        colours = scale;
    }

    public void showRightAxis(Axis axis) {
        right = axis;
    }

    public void hideTitle() {
        titled = false;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        Pen pen = new Pen(g, look);
        Axis across = zoom == null ? x : x.showing(zoom.x());
        Axis up = zoom == null ? y : y.showing(zoom.y());
        double top = new Heading(titled ? title : "", keys).draw(pen, width);
        double bottom = Math.max(top + 10, height - 36);
        double left = up.tickWidth(pen, bottom - top) + 27;
        double margin = colours != null
                ? colours.barWidth(pen, bottom - top)
                : right != null ? right.tickWidth(pen, bottom - top) + 25 : 16;
        Frame frame = new Frame(across.range(), up.range(), left, top, Math.max(left + 10, width - margin), bottom);
        up.drawLeft(pen, frame);
        pen.clipped(frame.area(), () -> layers.forEach(layer -> layer.draw(pen, frame)));
        across.drawBottom(pen, frame);
        if (colours != null) {
            colours.drawBar(pen, frame);
        } else if (right != null) {
            right.drawRight(pen, frame);
        }
        return frame;
    }

    /** Draws the layers alone, over the whole area. */
    Frame drawBare(Pen pen, double width, double height) {
        Frame frame = new Frame(x.range(), y.range(), 1, 2, width - 1, height - 2);
        pen.clipped(frame.area(), () -> layers.forEach(layer -> layer.draw(pen, frame)));
        return frame;
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        return frame.contains(px, py) ? readout.at(frame.xAt(px), frame.yAt(py)) : "";
    }

    @Override
    public Table numbers() {
        return numbers.get();
    }
}
