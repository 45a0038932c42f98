package org.comodulo.ui.view.timecourse;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import org.comodulo.analysis.frequencies.FrequenciesResult;
import org.comodulo.analysis.pairs.PairsResult;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.analysis.timecourse.WindowOptions;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseChoices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Page;

/** Keeps the Time course tab's results in step with the choices. Choosing a window recomputes none of the courses. */
final class CourseResults {
    private final Live<TimeCourse.Request, TimeCourse> measures;
    private final Live<TimeCourse.Request, TimeCourse> channels;
    private final Live<?, FrequenciesResult> frequencies;
    private final Live<?, PairsResult> pairs;

    CourseResults(ObjectProperty<CourseView> view, Results results) {
        Predicate<CourseView> wanted = which -> results.isInFront(Page.TIME_COURSE) && view.get() == which;
        measures = results.live(
                "Time course",
                (in, work, early) -> Results.valuesFirst(
                        in.settings(),
                        work,
                        early,
                        settings -> TimeCourse.compute(
                                new TimeCourse.Request(
                                        in.channels(),
                                        in.slow(),
                                        in.fast(),
                                        in.measures(),
                                        in.windows(),
                                        settings,
                                        in.correction(),
                                        settings.equals(in.settings())),
                                work,
                                soFar -> {})));
        channels = results.live("Channels over time", TimeCourse::compute);
        results.follow(
                now -> {
                    measures.follow(ofSelection(now), wanted.test(CourseView.MEASURES));
                    channels.follow(overChannels(now), wanted.test(CourseView.CHANNELS));
                },
                view);
        frequencies = results.of(
                "Frequencies over time",
                now -> new CourseChoices(now).frequencies(),
                () -> wanted.test(CourseView.FREQUENCIES),
                view);
        pairs = results.of(
                "Channel pairs", now -> new CourseChoices(now).pairs(), () -> wanted.test(CourseView.PAIRS), view);
    }

    private static TimeCourse.Request ofSelection(Choices now) {
        CourseChoices course = new CourseChoices(now);
        return new TimeCourse.Request(
                List.of(now.selection().withSpan(course.range())),
                now.slow(),
                now.fast(),
                now.own().get(TimeCourseAnalysis.MEASURES).stream().distinct().toList(),
                course.windows(),
                now.settingsOn(Page.TIME_COURSE),
                now.map().correction().outsideMaps(),
                true);
    }

    /** One untested measure on each of the listed channels. */
    private static TimeCourse.Request overChannels(Choices now) {
        CourseChoices course = new CourseChoices(now);
        Span range = course.range();
        return new TimeCourse.Request(
                now.source().recording().channelsIn(course.channels()).stream()
                        .map(channel -> Selection.of(channel, range))
                        .toList(),
                now.slow(),
                now.fast(),
                List.of(now.own().get(WindowOptions.MAPPED)),
                course.windows(),
                now.filtering().withSplines(now.settings().splines()),
                Correction.NONE,
                false);
    }

    Live<?, TimeCourse> measures() {
        return measures;
    }

    Live<?, TimeCourse> channels() {
        return channels;
    }

    Live<?, FrequenciesResult> frequencies() {
        return frequencies;
    }

    Live<?, PairsResult> pairs() {
        return pairs;
    }
}
