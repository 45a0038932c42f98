package org.comodulo.io.timing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comodulo.io.TimeScale;
import org.jspecify.annotations.Nullable;

/** Recognises the names that people give to a sampling rate and to a time axis. */
public final class TimeNames {
    private static final Pattern RATE = Pattern.compile(
            "(lfp|eeg|ecog)?(fs|sf|sr|sfreq|srate|fsamp(le|ling)?|rate|samp(le|ling)?(rate|freq|frequency))(in)?(hz)?");
    private static final Pattern TIME = Pattern.compile(
            "(?:t|tt|tint|tvec|taxis|zeit|temps|tiempo|(?:elapsed|rel|relative)?"
                    + "time(?:s|stamps?|points?|vec|vector|axis)??)(?:in)?"
                    + "(?:(s|secs?|seconds?)|(ms|msecs?|millis|milliseconds?)|([uµμ]s|[uµμ]secs?|micros|microseconds?))?");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\d]");

    private TimeNames() {}

    /** Whether a name such as {@code fs} or {@code sample_rate} stands for a sampling rate in hertz. */
    public static boolean isRate(String name) {
        return RATE.matcher(plain(name)).matches();
    }

    /** Whether a name such as {@code t} or {@code Time (ms)} stands for time stamps. */
    public static boolean isTime(String name) {
        return TIME.matcher(plain(name)).matches();
    }

    /** The unit that a time axis names, if any. The s of a plural, as in {@code times}, is no unit. */
    public static @Nullable TimeScale scale(String name) {
        Matcher matcher = TIME.matcher(plain(name));
        if (!matcher.matches()) {
            return null;
        }
        if (matcher.group(1) != null) {
            boolean plural = matcher.group(1).equals("s") && name.matches("(?i).*\\p{L}s\\W*");
            return plural ? null : TimeScale.S;
        }
        return matcher.group(2) != null ? TimeScale.MS : matcher.group(3) != null ? TimeScale.US : null;
    }

    private static String plain(String name) {
        return NOT_A_LETTER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
