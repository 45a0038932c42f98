package org.comodulo.ui.model;

import java.util.Optional;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.comodulogram.ComodulogramAnalysis;
import org.comodulo.analysis.compare.CompareAnalysis;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.analysis.frequencies.FrequenciesAnalysis;
import org.comodulo.analysis.glm.GlmAnalysis;
import org.comodulo.analysis.modulogram.ModulogramAnalysis;
import org.comodulo.analysis.pac.PacAnalysis;
import org.comodulo.analysis.rank.RankAnalysis;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.Measure;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.report.ReportSection;

/** Says which analysis, with which values, gives the numbers of a view. Its command, its methods paragraph and its section of the report follow from that. */
public final class Requests {
    private Requests() {}

    /** That of the view in front, unless it analyses nothing.
     *
     * @param other the open recording that the Compare tab takes as condition B, if there is one
     * @throws BadInputException if the view still needs a choice */
    public static Optional<Request<?>> inFront(Choices now, TabModel tabs, Optional<OtherRecording> other) {
        Values values = now.values();
        return tabs.page().get().analysis().map(analysis -> switch (tabs.page().get()) {
            case COMODULOGRAM ->
                Request.adopting(
                        analysis,
                        now.selection(),
                        values.with(ComodulogramAnalysis.BLANK, tabs.blankRest().get()));
            case COUPLING ->
                Request.adopting(analysis, now.selection(), values.with(PacAnalysis.MEASURES, Measure.CLASSIC));
            case SURFACES -> models(now, tabs.glmView().get() == GlmView.CONDITIONS);
            case TIME_COURSE -> new CourseChoices(now).request(tabs.courseView().get());
            case CHANNELS -> new ChannelChoices(now).request(tabs.channelsView().get());
            case COMPARE -> new CompareChoices(now).request(tabs.compareView().get(), other);
            default -> Request.adopting(analysis, now.selection(), values);
        });
    }

    /** That of a report's section, where no other recording is open. */
    public static Request<?> of(ReportSection section, Choices now, CompareView compared) {
        return of(section, now, compared, Optional.empty());
    }

    /** That of a report's section, as its tab would compute it. */
    public static Request<?> of(
            ReportSection section, Choices now, CompareView compared, Optional<OtherRecording> other) {
        Analysis<?> analysis = section.analysis().orElseThrow();
        CourseChoices course = new CourseChoices(now);
        if (analysis instanceof TimeCourseAnalysis) {
            return course.request(CourseView.MEASURES);
        }
        if (analysis instanceof ModulogramAnalysis) {
            return course.phases();
        }
        if (analysis instanceof RankAnalysis) {
            return new ChannelChoices(now).ranking();
        }
        if (analysis instanceof FrequenciesAnalysis) {
            return course.frequencies();
        }
        if (analysis instanceof CompareAnalysis) {
            return new CompareChoices(now).request(compared, other);
        }
        return analysis instanceof GlmAnalysis
                ? models(now, false)
                : Request.adopting(analysis, now.selection(), now.values());
    }

    /** The tab uses the splines that are set, and offers AIC's number with a button. */
    private static Request<?> models(Choices now, boolean comparing) {
        Values values = now.values().without(GlmAnalysis.AIC);
        return Request.adopting(
                Analyses.of(GlmAnalysis.class),
                now.selection(),
                comparing
                        ? values.with(
                                GlmAnalysis.CONDITIONS,
                                GlmAnalysis.SIDES.stream()
                                        .map(side -> condition(now, side))
                                        .toList())
                        : values);
    }

    /** A condition keeps the spans that it had when it was chosen, so its label stands for it only while they agree. */
    private static String condition(Choices now, Option<Condition> side) {
        Condition chosen =
                now.own().find(side).orElseThrow(() -> new BadInputException("Choose both conditions first."));
        Recording recording = now.source().recording();
        if (recording.annotations().stream().anyMatch(note -> note.text().equals(chosen.name()))
                && Condition.parse(chosen.name(), recording).equals(chosen)) {
            return chosen.name();
        }
        if (chosen.spans().size() > 1) {
            throw new BadInputException("The annotations labelled " + chosen.name()
                    + " have changed since that condition was chosen. Choose it again.");
        }
        return Syntax.SPAN.format().apply(chosen.spans().get(0)).get(0);
    }
}
