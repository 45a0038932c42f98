package org.comodulo.analysis;

import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TrialSet;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.plot.Labels;
import org.comodulo.recording.Numbers;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Interval;

/** The words for selections, measures and tests that figures, tables and the window share. */
public final class ResultWords {
    private ResultWords() {}

    public static String measure(WindowMeasure measure, Selection selection) {
        return measure instanceof Measure coupling && coupling.hasUnit()
                ? Labels.withUnit(measure.label(), selection.amplitude().unit())
                : measure.label();
    }

    /** "0.0046, z 41, p 0.005", or the value alone if it was not tested. */
    public static String estimate(Estimate estimate) {
        return Labels.number(estimate.value(), 3)
                + (Double.isNaN(estimate.p())
                        ? ""
                        : ", z " + Labels.number(estimate.z(), 2) + ", p " + Labels.number(estimate.p(), 2));
    }

    /** Says that a p is as low as its surrogates allow, or nothing if it is not. */
    public static String floor(Estimate estimate) {
        return estimate.distribution().isAtFloor()
                ? "p " + Labels.number(estimate.p(), 2) + " is the least that "
                        + estimate.distribution().surrogates().length + " surrogates can give"
                : "";
    }

    /** " [0.25, 0.47]", or nothing where there is no interval. */
    public static String interval(Interval interval) {
        return Double.isNaN(interval.hi())
                ? ""
                : " [" + Labels.number(interval.lo(), 3) + ", " + Labels.number(interval.hi(), 3) + "]";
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

    /** The span, and the trials in it if any were chosen. */
    public static String time(Selection selection) {
        TrialSet trials = selection.trials();
        return selection.span() + (trials == null ? "" : " (trials: " + trials.name() + ")");
    }

    /** "0.25 to 0.47", or a dash where there is no interval. */
    public static String ends(Interval interval) {
        return Double.isNaN(interval.hi())
                ? "–"
                : Labels.number(interval.lo(), 3) + " to " + Labels.number(interval.hi(), 3);
    }

    /** "3 to 20 Hz in steps of 1 Hz". */
    public static String centres(Grid grid) {
        return grid.size() == 1
                ? Numbers.format(grid.firstHz()) + " Hz"
                : Numbers.format(grid.firstHz()) + " to " + Numbers.format(grid.centreHz(grid.size() - 1))
                        + " Hz in steps of " + Numbers.format(grid.stepHz()) + " Hz";
    }
}
