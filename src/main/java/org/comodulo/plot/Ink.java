package org.comodulo.plot;

import java.awt.Color;

/** What a colour is for. A {@link Look} says which colour that is. */
public enum Ink {
    PAPER(0xffffff, 0x151a23),
    TEXT(0x1f2633, 0xe4e8f0),
    MUTED(0x5d6779, 0x9aa5b8),
    GRID(0xe6e9f0, 0x29313f),
    /** The raw signal. */
    SIGNAL(0x39445a, 0xb9c3d6),
    SLOW(0x0072b2, 0x56b4e9),
    FAST(0xd55e00, 0xf5a04a),
    /** The selection, and observed values. */
    ACCENT(0x6246d6, 0xa794ff),
    SURROGATE(0x8590a8, 0x8d9ab5),
    /** Axes and other background material. */
    NEUTRAL(0xaab3c5, 0x566178),
    /** Annotations. */
    NOTE(0x00835f, 0x3dd6a3),
    /** What a simulation really holds, and transients on the traces. */
    TRUTH(0xf0369b, 0xff6fbd);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    Color colour(boolean isDark) {
        return new Color(isDark ? dark : light);
    }
}
