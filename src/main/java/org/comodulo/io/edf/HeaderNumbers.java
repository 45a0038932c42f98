package org.comodulo.io.edf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Fits numbers into the eight characters that an EDF header gives them. */
final class HeaderNumbers {
    static final int WIDTH = 8;

    private HeaderNumbers() {}

    /** The nearest plain decimal in the given direction, or null if the whole part alone is too long. */
    static @Nullable BigDecimal plain(double value, RoundingMode direction) {
        for (int decimals = WIDTH - 2; decimals >= 0; decimals--) {
            BigDecimal rounded =
                    BigDecimal.valueOf(value).setScale(decimals, direction).stripTrailingZeros();
            if (rounded.toPlainString().length() <= WIDTH) {
                return rounded;
            }
        }
        return null;
    }

    /**
     * An end of a physical range, rounded outwards. It takes an exponent only where a plain decimal is too long, or
     * would widen the range by more than a tenth, as it does for microvolts given in volts.
     */
    static String bound(double value, double range, RoundingMode outwards) {
        BigDecimal plain = plain(value, outwards);
        if (plain != null && Math.abs(plain.doubleValue() - value) <= range / 10) {
            return plain.toPlainString();
        }
        for (int digits = WIDTH; ; digits--) {
            BigDecimal rounded = BigDecimal.valueOf(value)
                    .round(new MathContext(digits, outwards))
                    .stripTrailingZeros();
            String text = rounded.unscaledValue() + "E" + -rounded.scale();
            if (text.length() <= WIDTH) {
                boolean closer = plain == null
                        || Math.abs(rounded.doubleValue() - value) < Math.abs(plain.doubleValue() - value);
                return closer || plain == null ? text : plain.toPlainString();
            }
        }
    }
}
