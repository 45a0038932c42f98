package org.comodulo.recording;

import java.util.regex.Pattern;

/**
 * A note on the recording's time axis.
 *
 * @param onsetS when it begins, in seconds from the recording's first sample
 * @param durationS how long it lasts, in seconds; 0 for an event with no length
 * @param text its label
 */
public record Annotation(double onsetS, double durationS, String text) {

    /** The text that marks a span as bad. MNE-Python reads it the same way. */
    public static final String BAD = "BAD";

    private static final Pattern BAD_TEXT = Pattern.compile("(?is)\\s*bad(?:\\P{L}.*)?");

    /**
     * Tells whether this marks time to leave out of analyses.
     *
     * @return true if it has a duration and its first word is "bad" in any case, as in {@code BAD_movement}
     */
    public boolean isBad() {
        return onsetS + durationS > onsetS && BAD_TEXT.matcher(text).matches();
    }
}
