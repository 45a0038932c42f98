package org.comodulo.plot;

import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.recording.Numbers;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Interval;
import org.jspecify.annotations.Nullable;

/** The words and numbers that figures, tables and the window share. */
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

    public static String measure(WindowMeasure measure, Selection selection) {
        return measure instanceof Measure coupling && coupling.hasUnit()
                ? withUnit(measure.label(), selection.amplitude().unit())
                : measure.label();
    }

    /** A number rounded for reading, or a dash where there is none. */
    public static String number(double value, int digits) {
        return Double.isFinite(value) ? Axis.number(value, digits) : "–";
    }

    /** "0.0046, z 41, p 0.005", or the value alone if it was not tested. */
    public static String estimate(Estimate estimate) {
        return number(estimate.value(), 3)
                + (Double.isNaN(estimate.p())
                        ? ""
                        : ", z " + number(estimate.z(), 2) + ", p " + number(estimate.p(), 2));
    }

    /** Says that a p is as low as its surrogates allow, or nothing if it is not. */
    public static String floor(Estimate estimate) {
        return estimate.distribution().isAtFloor()
                ? "p " + number(estimate.p(), 2) + " is the least that "
                        + estimate.distribution().surrogates().length + " surrogates can give"
                : "";
    }

    /** " [0.25, 0.47]", or nothing where there is no interval. */
    public static String interval(Interval interval) {
        return Double.isNaN(interval.hi())
                ? ""
                : " [" + number(interval.lo(), 3) + ", " + number(interval.hi(), 3) + "]";
    }

    /** "p ≤ 0.05, max-corrected". */
    public static String level(Settings settings, Correction correction) {
        return "p ≤ " + Numbers.format(settings.level())
                + switch (correction) {
                    case NONE -> ", uncorrected";
                    case CLUSTER -> " for the cluster, not for each cell";
                    default -> ", " + correction + "-corrected";
                };
    }

    /** The channel, or both if phase and amplitude come from different ones. */
    public static String channels(Selection selection) {
        return selection.isWithinChannel()
                ? selection.phase().name()
                : "phase of " + selection.phase().name() + ", amplitude of "
                        + selection.amplitude().name();
    }
}
