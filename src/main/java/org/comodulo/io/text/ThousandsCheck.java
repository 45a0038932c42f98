package org.comodulo.io.text;

import java.util.regex.Pattern;
import org.comodulo.recording.BadInputException;

/** Catches a column of whole numbers such as 870 and 1,204, whose separators would pass as decimal marks. */
final class ThousandsCheck {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern HUNDREDS = Pattern.compile("[+-]?[1-9]\\d\\d");

    /** Numbers that are written without their trailing zeros have three decimals this often in a row only rarely. */
    private static final int TELLING_COUNT = 40;

    private boolean hasDecimals;
    private boolean hasHundreds;
    private boolean keepsZeros;
    private long count;
    private String example = "";

    void add(String cell) {
        if (hasDecimals) {
            return;
        }
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            hasHundreds = hasHundreds || HUNDREDS.matcher(cell).matches();
        } else if (THOUSANDS.matcher(cell).matches()) {
            count++;
            keepsZeros |= cell.endsWith("0");
            example = cell;
        } else {
            hasDecimals = Cells.isNumber(cell);
        }
    }

    /**
     * Checks the column as a whole.
     *
     * @throws BadInputException if its marks could be decimal marks or thousands separators
     */
    void requireClear(String fileName) {
        if (!hasDecimals
                && hasHundreds
                && count > 0
                && (example.contains(",") || keepsZeros || count >= TELLING_COUNT)) {
            throw new BadInputException(
                    "The mark in " + example + " in " + fileName
                            + " could be a decimal mark or a thousands separator, since other numbers in its column are whole. Save the table without thousands separators, and with the same number of decimals throughout.");
        }
    }
}
