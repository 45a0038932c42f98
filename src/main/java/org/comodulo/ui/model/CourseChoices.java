package org.comodulo.ui.model;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.frequencies.FrequenciesAnalysis;
import org.comodulo.analysis.frequencies.FrequenciesResult;
import org.comodulo.analysis.modulogram.ModulogramAnalysis;
import org.comodulo.analysis.modulogram.ModulogramResult;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.analysis.timecourse.WindowOptions;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.recording.Span;

/** The choices as the Time course tab reads them. Its windows slide over the recording, and not only the selected span. */
public record CourseChoices(Choices now) {
    /** A longer recording is followed an hour at a time: the hour in which the selected span starts. */
    public static final double LONGEST_S = 3600;

    /** The time that the windows slide over. A last hour that would be short starts earlier. */
    public Span range() {
        double totalS = now.source().recording().durationS();
        if (now.own().get(TimeCourseAnalysis.ALL_HOURS)) {
            return new Span(0, totalS);
        }
        double fromS = Math.max(
                0,
                Math.min(totalS - LONGEST_S, Math.floor(now.selection().span().fromS() / LONGEST_S) * LONGEST_S));
        return new Span(fromS, Math.min(totalS, fromS + LONGEST_S));
    }

    /** The windows that were chosen, or else ones that fit the range. */
    public Windows windows() {
        return WindowOptions.windows(now.values(), range());
    }

    public Choices withWindows(Windows windows) {
        return now.withOwn(WindowOptions.with(now.own(), windows));
    }

    /** Follows one more measure, or stops following it unless it is the last. */
    public Choices toggled(WindowMeasure measure) {
        List<WindowMeasure> next = new ArrayList<>(now.own().get(TimeCourseAnalysis.MEASURES));
        if (!next.remove(measure) || next.isEmpty()) {
            next.add(measure);
        }
        return now.with(TimeCourseAnalysis.MEASURES, List.copyOf(next));
    }

    /** What a view shows. */
    public Request<?> request(CourseView view) {
        return switch (view) {
            case MEASURES ->
                Request.adopting(
                        Analyses.of(TimeCourseAnalysis.class),
                        now.selection().withSpan(range()),
                        now.values().without(TimeCourseAnalysis.CHANNELS, TimeCourseAnalysis.BASELINE));
            case PHASES -> phases();
            case FREQUENCIES -> frequencies();
        };
    }

    public Request<ModulogramResult> phases() {
        return Request.adopting(
                Analyses.of(ModulogramAnalysis.class), now.selection().withSpan(range()), now.values());
    }

    public Request<FrequenciesResult> frequencies() {
        return Request.adopting(
                Analyses.of(FrequenciesAnalysis.class), now.selection().withSpan(range()), now.values());
    }
}
