package org.comodulo.dsp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A frequency band, given by its edges.
 *
 * @param loHz the lower edge, in hertz
 * @param hiHz the upper edge, in hertz
 */
public record Band(double loHz, double hiHz) {
    private static final Pattern TEXT = Pattern.compile("\\s*(\\d*\\.?\\d+)\\s*[-–]\\s*(\\d*\\.?\\d+)\\s*");

    /**
     * Creates a band.
     *
     * @throws BadInputException if the lower edge is not above 0 Hz, or the upper edge is not finite and above the
     *     lower
     */
    public Band {
        if (!(loHz > 0) || !(hiHz > loHz) || Double.isInfinite(hiHz)) {
            throw new BadInputException("The band " + Numbers.format(loHz) + "-" + Numbers.format(hiHz)
                    + " Hz is not usable. Give a lower edge above 0 Hz and an upper edge above that, such as 6-10.");
        }
    }

    /**
     * Creates a band from its centre and its width.
     *
     * @param centreHz the centre, in hertz
     * @param widthHz the distance between the edges, in hertz
     * @return the band
     * @throws BadInputException if the width is not above 0 Hz, the band reaches 0 Hz, or a number is not finite
     */
    public static Band around(double centreHz, double widthHz) {
        return new Band(centreHz - widthHz / 2, centreHz + widthHz / 2);
    }

    /**
     * Reads a band written as {@code 6-10}.
     *
     * @param text the edges in hertz, with a dash between them
     * @return the band
     * @throws BadInputException if the text has another form, the lower edge is 0 Hz, or the upper edge is not above it
     */
    public static Band parse(String text) {
        Matcher matcher = TEXT.matcher(text);
        if (!matcher.matches()) {
            throw new BadInputException("\"" + text + "\" is not a band. Write its edges in hertz, such as 6-10.");
        }
        return new Band(Double.parseDouble(matcher.group(1)), Double.parseDouble(matcher.group(2)));
    }

    /** {@return the mean of the two edges, in hertz} */
    public double centreHz() {
        return (loHz + hiHz) / 2;
    }

    /** {@return the upper edge minus the lower, in hertz} */
    public double widthHz() {
        return hiHz - loHz;
    }

    // Written out because linking a record's own equals and hashCode costs a short command a twentieth of its time.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Band band && loHz == band.loHz && hiHz == band.hiHz;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(loHz) + Double.hashCode(hiHz);
    }

    @Override
    public String toString() {
        return Numbers.format(loHz) + "-" + Numbers.format(hiHz) + " Hz";
    }
}
