package org.comodulo.recording;

import java.util.regex.Pattern;

/** A note on the recording's time axis. An event with no length has a duration of 0. */
public record Annotation(double onsetS, double durationS, String text) {

    /** The text that marks a span as bad. MNE-Python reads it the same way. */
    public static final String BAD = "BAD";

    private static final Pattern BAD_TEXT = Pattern.compile("(?is)\\s*bad(?:\\P{L}.*)?");

    /** Whether it lasts, and its first word is "bad" in any case, as in {@code BAD_movement}. */
    public boolean isBad() {
        return onsetS + durationS > onsetS && BAD_TEXT.matcher(text).matches();
    }
}
