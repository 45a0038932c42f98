package org.comodulo.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.frequencies.FrequenciesAnalysis;
import org.comodulo.analysis.frequencies.FrequenciesResult;
import org.comodulo.analysis.pairs.PairsAnalysis;
import org.comodulo.analysis.pairs.PairsResult;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.analysis.timecourse.WindowOptions;
import org.comodulo.coupling.Ranking;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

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

    /** The channels of the views in colour, as {@link Recording#channelsIn} reads them. */
    public String channels() {
        return now.own().find(TimeCourseAnalysis.CHANNELS).orElse("all");
    }

    public @Nullable Span baseline() {
        return now.own().find(TimeCourseAnalysis.BASELINE).orElse(null);
    }

    /** The time before the selected span, if it has room for a window. */
    public Optional<Span> baselineBefore() {
        return windows().windowS() > range().durationS()
                ? Optional.empty()
                : Ranking.baselineBefore(now.selection().span(), windows(), range());
    }

    /** Follows one more measure, or stops following it unless it is the last. */
    public Choices toggled(WindowMeasure measure) {
        List<WindowMeasure> next = new ArrayList<>(now.own().get(TimeCourseAnalysis.MEASURES));
        if (!next.remove(measure) || next.isEmpty()) {
            next.add(measure);
        }
        return now.with(TimeCourseAnalysis.MEASURES, List.copyOf(next));
    }

    /** The choices for a ranking over the selected span. Windows longer than the span are shortened to fit it, and the baseline is the time before it unless the user has chosen one apart from it. */
    public Choices forRanking() {
        Span span = now.selection().span();
        Choices fitted =
                windows().windowS() > span.durationS() + 1e-6 ? withWindows(Windows.fitting(span, now.slow())) : now;
        Span chosen = baseline();
        return chosen != null && chosen.overlap(span).isEmpty()
                ? fitted
                : fitted.with(
                        TimeCourseAnalysis.BASELINE,
                        new CourseChoices(fitted).baselineBefore().orElse(chosen));
    }

    /** What a view shows. */
    public Request<?> request(CourseView view) {
        return switch (view) {
            case MEASURES ->
                Request.adopting(
                        Analyses.of(TimeCourseAnalysis.class),
                        now.selection().withSpan(range()),
                        now.values().without(TimeCourseAnalysis.CHANNELS, TimeCourseAnalysis.BASELINE));
            case CHANNELS ->
                new Request<>(
                        Analyses.of(TimeCourseAnalysis.class),
                        now.selection().withSpan(range()),
                        TimeCourseAnalysis.ranking(
                                WindowOptions.fitted(now.values(), range()),
                                channels(),
                                now.own().get(WindowOptions.MAPPED),
                                now.selection().span(),
                                baseline()));
            case FREQUENCIES -> frequencies();
            case PAIRS -> pairs();
        };
    }

    public Request<FrequenciesResult> frequencies() {
        return Request.adopting(
                Analyses.of(FrequenciesAnalysis.class), now.selection().withSpan(range()), now.values());
    }

    /** It does not depend on which channel is selected. */
    public Request<PairsResult> pairs() {
        return Request.adopting(
                Analyses.of(PairsAnalysis.class),
                Selection.of(
                        now.source().recording().channels().get(0),
                        now.selection().span()),
                now.values());
    }
}
