package org.comodulo.ui.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comodulo.io.TimeOfDay;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Span;

/** Reads the times and lengths that are typed above the traces. */
public final class TypedTime {
    private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d*)?|[.,]\\d+)";
    private static final Pattern AMOUNT =
            Pattern.compile("(?![1-9]\\d{0,2},\\d{3}(?!\\d))" + NUMBER + "\\s*(ms|s|min|h)?");
    private static final Pattern PARTS = Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,4}):([0-5]?\\d(?:[.,]\\d*)?)");
    private static final Map<String, Double> UNITS_S = Map.of("ms", 1e-3, "min", 60.0, "h", 3600.0);

    private TypedTime() {}

    /** Seconds, from a number with or without a unit, from {@code m:ss} or from {@code h:mm:ss}. */
    public static double seconds(String typed) {
        Matcher amount = AMOUNT.matcher(typed.strip());
        if (amount.matches()) {
            return number(amount.group(1)) * UNITS_S.getOrDefault(String.valueOf(amount.group(2)), 1.0);
        }
        Matcher parts = PARTS.matcher(typed.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "\"" + typed + "\" is not a time. Type seconds such as 12.5, an amount such as 2 min, or h:mm:ss.");
        }
        return (parts.group(1) == null ? 0 : 3600 * number(parts.group(1)))
                + 60 * number(parts.group(2))
                + number(parts.group(3));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** The length of a page, in seconds. */
    public static double pageS(String typed) {
        double pageS = seconds(typed);
        if (pageS < Viewport.SHORTEST_PAGE_S) {
            throw new BadInputException("A page cannot last " + Numbers.format(pageS) + " s. Type "
                    + Numbers.format(Viewport.SHORTEST_PAGE_S) + " s or more.");
        }
        return pageS;
    }

    /** The time of the recording to go to. {@code hh:mm} or {@code hh:mm:ss} is a time of day, on the day nearest the page,
     * if the clock is shown or if the recording is not that long. */
    public static double goTo(String typed, Viewport view, Optional<TimeOfDay> clock, boolean clockShown) {
        Matcher parts = PARTS.matcher(typed.strip());
        if (clock.isPresent() && parts.matches() && (clockShown || seconds(typed) > view.totalS())) {
            double clockS = (parts.group(1) == null ? 60 : 1) * seconds(typed);
            return Arrays.stream(clock.get().timesOf(clockS, TimeOfDay.DAY_S, new Span(0, view.totalS())))
                    .filter(timeS -> clockS < TimeOfDay.DAY_S)
                    .boxed()
                    .min(Comparator.comparingDouble(timeS -> Math.abs(timeS - view.fromS())))
                    .orElseThrow(() -> new BadInputException("Nothing was recorded at " + typed.strip()
                            + ". Type a time of day from " + clock.get().text(0, 1) + " to "
                            + clock.get().text(view.totalS(), 1) + ", outside any pause."));
        }
        double timeS = seconds(typed);
        if (timeS > view.totalS()) {
            throw new BadInputException("The recording ends before " + Numbers.format(timeS)
                    + " s. Type a time from 0 to " + Numbers.format(view.totalS()) + " s.");
        }
        return timeS;
    }
}
