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
            "(?:t|tt|tint|tvec|taxis|zeit|temps|tiempo|tempo|tijd|czas|время|时间|時間|(?:elapsed|rel|relative)?"
                    + "time(?:s|stamps?|points?|vec|vector|axis)??)(?:in)?"
                    + "(?:(s|secs?|seconds?|с|сек)|(ms|msecs?|millis|milliseconds?|мс)|([uµμ]s|[uµμ]secs?|micros|microseconds?)"
                    + "|(ns|nanoseconds?)|(mins?|minutes?)|(hrs?|hours?|(?<=time)h)|(days?))?");

    /** The seconds in each of the pattern's units from its fourth group on. */
    private static final double[] OTHER_UNITS_S = {1e-9, 60, 3600, 86_400};

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern RATE_WORD = Pattern.compile(
            "sf|sr|fs(?!t|pe).*|.*(?<![ef])fs|.*(?:sfreq|fsamp|samp.*freq).*|rate.*|.*(?<!accu|gene|ite|sepa|integ|mode|calib|ope)rates?");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\d]");

    private TimeNames() {}

    /** Whether a name such as {@code fs} or {@code sample_rate} stands for a sampling rate in hertz. */
    public static boolean isRate(String name) {
        return RATE.matcher(plain(name)).matches();
    }

    /** Whether a name holds a word for a rate, as {@code Fs_lfp}, {@code newFs} and {@code downsampled_rate} do. */
    public static boolean mentionsRate(String name) {
        return isRate(name)
                || plain(name).matches(".*samp\\w*freq.*")
                || WORD_BREAK
                        .splitAsStream(name)
                        .anyMatch(word ->
                                RATE_WORD.matcher(word.toLowerCase(Locale.ROOT)).matches());
    }

    /** The seconds in the unit that a time axis names, if that is nanoseconds, minutes, hours or days; otherwise NaN. */
    static double otherUnitS(String name) {
        Matcher matcher = TIME.matcher(plain(name));
        for (int i = 0; i < OTHER_UNITS_S.length && matcher.matches(); i++) {
            if (matcher.group(4 + i) != null) {
                return OTHER_UNITS_S[i];
            }
        }
        return Double.NaN;
    }

    /** Whether a name such as {@code t} or {@code Time (ms)} stands for time stamps. */
    public static boolean isTime(String name) {
        // With a bare t before it, a longer unit is something else: tmin is where an epoch starts.
        return TIME.matcher(plain(name)).matches() && !plain(name).matches("tt?(ns|mins?|hrs?)");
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
