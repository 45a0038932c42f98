package org.comodulo.plot;

import java.awt.Color;

/** The theme a figure is drawn in. Files are always drawn light. */
public enum Look {
    LIGHT,
    DARK;

    public Color colour(Ink ink) {
        return ink.colour(this == DARK);
    }

    public Color colour(Ink ink, double opacity) {
        Color solid = colour(ink);
        return new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), (int) Math.round(255 * opacity));
    }
}
