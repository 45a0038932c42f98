package org.comodulo.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The typeface that ships in the jar, so that figures and the window look the same on every system. */
public final class Typeface {
    public static final String REGULAR_RESOURCE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";
    public static final String BOLD_RESOURCE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Bold.ttf";

    private Typeface() {}

    /** Loaded on first use, which keeps it off the threads that only need the names above. */
    private static final class Loaded {
        static final Font REGULAR = load(REGULAR_RESOURCE);
        static final Font BOLD = load(BOLD_RESOURCE);

        private static Font load(String resource) {
            try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
                return Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException e) {
                return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
            }
        }
    }

    /** Text with characters that the typeface lacks is set in the system's own. */
    static Font forText(String text, boolean bold, float size) {
        Font own = bold ? Loaded.BOLD : Loaded.REGULAR;
        return (own.canDisplayUpTo(text) < 0 ? own : new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1))
                .deriveFont(size);
    }
}
