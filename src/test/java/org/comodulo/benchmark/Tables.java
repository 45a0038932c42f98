package org.comodulo.benchmark;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.comodulo.recording.Numbers;

/** Prints the figures as Markdown tables. */
final class Tables {
    private Tables() {}

    static void heading(String... names) {
        System.out.println();
        row(names);
        System.out.println("|---".repeat(names.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String time(double seconds) {
        return seconds < 0.1
                ? Numbers.format(1000 * seconds, 2) + " ms"
                : Numbers.format(seconds, seconds < 1 ? 2 : 3) + " s";
    }

    static String ratios(double theirs, double... ours) {
        return Arrays.stream(ours)
                .mapToObj(each -> Long.toString(Math.round(theirs / each)))
                .collect(Collectors.joining(", "));
    }

    static String memory(Child child) {
        return Double.isNaN(child.peakMb()) ? "" : Math.round(child.peakMb()) + " MB";
    }
}
