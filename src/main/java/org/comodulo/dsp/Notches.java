package org.comodulo.dsp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;

/**
 * Everything that is notched out of a signal: mains hum with its harmonics, and single lines such as a stimulator's.
 * A notch has half gain at half its width from the line, no gain within a quarter, and full gain beyond three quarters.
 *
 * @param linesHz single frequencies, without their harmonics, in rising order
 * @param widthHz the width of every notch, between its points of half gain
 */
public record Notches(Notch mains, List<Double> linesHz, double widthHz) {
    public static final double DEFAULT_WIDTH_HZ = 2;
    public static final Notches NONE = new Notches(Notch.NONE, List.of(), DEFAULT_WIDTH_HZ);

    public static final int MAX_LINES = 1000;

    private static final double MIN_WIDTH_HZ = 0.1;
    private static final double MAX_WIDTH_HZ = 20;

    /**
     * Sorts the lines and drops repeats.
     *
     * @throws BadInputException if a frequency is not above 0 Hz, or the width is outside 0.1 to 20 Hz
     */
    public Notches {
        linesHz = linesHz.stream().distinct().sorted().toList();
        if (linesHz.size() > MAX_LINES || linesHz.stream().anyMatch(hz -> !(hz > 0) || hz.isInfinite())) {
            throw new BadInputException("Give at most " + MAX_LINES + " frequencies to notch, each above 0 Hz.");
        }
        if (!(widthHz >= MIN_WIDTH_HZ && widthHz <= MAX_WIDTH_HZ)) {
            throw new BadInputException("The notch width must be from " + Numbers.format(MIN_WIDTH_HZ) + " to "
                    + Numbers.format(MAX_WIDTH_HZ) + " Hz, not " + Numbers.format(widthHz) + ".");
        }
    }

    /**
     * Reads {@code none}, or frequencies separated by commas. {@code 50} or {@code 60} stands for mains with its
     * harmonics, unless the list holds both. {@code 50.0} and {@code 60.0} are single lines.
     *
     * @throws BadInputException if the text is not such a list, or the width is out of range
     */
    public static Notches parse(String text, double widthHz) {
        if (text.isBlank() || text.strip().equalsIgnoreCase(Notch.NONE.toString())) {
            return NONE.withWidthHz(widthHz);
        }
        List<String> items = new ArrayList<>(List.of(text.strip().split("\\s*,\\s*|\\s+", -1)));
        if (!items.stream().allMatch(item -> item.matches("\\d*\\.?\\d+"))) {
            throw new BadInputException("\"" + text + "\" is not a list of frequencies to notch. Give none, 50 or 60"
                    + " for mains, or frequencies in hertz such as 60,130.2,260.4.");
        }
        List<Notch> named = Stream.of(Notch.HZ_50, Notch.HZ_60)
                .filter(each -> items.contains(each.toString()))
                .toList();
        Notch mains = named.size() == 1 ? named.get(0) : Notch.NONE;
        items.removeIf(mains.toString()::equals);
        return new Notches(mains, items.stream().map(Double::valueOf).toList(), widthHz);
    }

    /** The same lines and width, with another mains frequency or none. */
    public Notches withMains(Notch value) {
        return new Notches(value, linesHz, widthHz);
    }

    /** The same frequencies, with another width. */
    public Notches withWidthHz(double value) {
        return new Notches(mains, linesHz, value);
    }

    /** These notches, and one at each of the further frequencies. */
    public Notches adding(List<Double> moreHz) {
        return new Notches(
                mains, Stream.concat(linesHz.stream(), moreHz.stream()).toList(), widthHz);
    }

    /** Whether nothing is notched. */
    public boolean isEmpty() {
        return mains == Notch.NONE && linesHz.isEmpty();
    }

    /** The filter's edge length: how far to each side of a sample the notches draw on the signal. */
    public double reachS() {
        return isEmpty() ? 0 : 3 / widthHz;
    }

    /** The gain at a frequency, which is that of the nearest notch. */
    public double gainAt(double hz) {
        double apartHz = mains == Notch.NONE
                ? Double.POSITIVE_INFINITY
                : Math.abs(hz - mains.mainsHz() * Math.max(1, Math.rint(hz / mains.mainsHz())));
        int above = Math.abs(Collections.binarySearch(linesHz, hz) + 1);
        for (int i = Math.max(0, above - 1); i < Math.min(linesHz.size(), above + 1); i++) {
            apartHz = Math.min(apartHz, Math.abs(hz - linesHz.get(i)));
        }
        return ShapedGain.rise(2 * apartHz / widthHz - 1);
    }

    /** The frequencies as {@link #parse} reads them. */
    @Override
    public String toString() {
        Stream<String> lines = linesHz.stream().map(hz -> {
            String plain = BigDecimal.valueOf(hz).stripTrailingZeros().toPlainString();
            return plain.equals("50") || plain.equals("60") ? plain + ".0" : plain;
        });
        return linesHz.isEmpty()
                ? mains.toString()
                : Stream.concat(mains == Notch.NONE ? Stream.empty() : Stream.of(mains.toString()), lines)
                        .collect(Collectors.joining(","));
    }
}
