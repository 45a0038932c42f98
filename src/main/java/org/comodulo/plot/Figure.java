package org.comodulo.plot;

import java.awt.Graphics2D;
import org.comodulo.io.Table;
import org.jspecify.annotations.Nullable;

/** An immutable plot that can draw itself at any size, from any thread, and give its numbers. */
public interface Figure {
    /** A few words that say what it shows. */
    String title();

    /** Draws on paper that is already blank, and returns where the data went. */
    Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom);

    /** What to say of a point, in points from the top left, of a drawing that returned this frame. */
    String readout(Frame frame, double px, double py);

    /** The plotted numbers, with no notes. */
    Table numbers();
}
