package org.comodulo.io.support;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells CSV cells so that numbers read back exactly and text never acts as a spreadsheet formula. */
public final class CsvCells {
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^[#%\\s]|\\s$");

    /** Where a spreadsheet would start a new cell, and a formula, inside an unquoted comment. */
    private static final Pattern FORMULA_IN_COMMENT = Pattern.compile("(?<=[,;\\t])(?=[\\s\"]*[=+\\-@])");

    private CsvCells() {}

    /** One line of cells, with its line break. */
    public static String row(List<?> cells) {
        String line = cells.stream().map(CsvCells::cell).collect(Collectors.joining(","));
        return (line.isEmpty() && !cells.isEmpty() ? "\"\"" : line) + "\n";
    }

    /** One comment line, with its line break. */
    public static String comment(String line) {
        return "# " + FORMULA_IN_COMMENT.matcher(line).replaceAll("'") + "\n";
    }

    /** Digits that read back as the same double; nothing for NaN. */
    public static String number(double value) {
        String text = Double.isNaN(value) ? "" : Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Takes off the apostrophe that keeps text from being a formula. */
    public static String unguarded(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    private static String cell(Object cell) {
        if (cell instanceof Number value) {
            return cell instanceof Double || Double.isNaN(value.doubleValue())
                    ? number(value.doubleValue())
                    : value.toString();
        }
        String text = guarded(cell.toString());
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
