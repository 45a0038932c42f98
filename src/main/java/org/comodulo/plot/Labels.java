package org.comodulo.plot;

import org.jspecify.annotations.Nullable;

/** The numbers and units that figures, tables and the window share. */
public final class Labels {
    private Labels() {}

    /** A quantity with its unit in brackets, or a plain statement that the unit is unknown. */
    public static String withUnit(String quantity, @Nullable String unit) {
        return quantity + " (" + (unit == null ? "unit unknown" : unit(unit)) + ")";
    }

    /** Files spell micro as "u". */
    static String unit(String unit) {
        return unit.equals("uV") ? "µV" : unit;
    }

    /** A value followed by its unit, if that is known. */
    public static String amount(double value, @Nullable String unit) {
        return number(value, 3) + (unit == null ? "" : " " + unit(unit));
    }

    /** A number rounded for reading, or a dash where there is none. */
    public static String number(double value, int digits) {
        return Double.isFinite(value) ? Axis.number(value, digits) : "–";
    }
}
