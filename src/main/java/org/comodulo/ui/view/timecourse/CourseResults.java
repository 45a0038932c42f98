package org.comodulo.ui.view.timecourse;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import org.comodulo.analysis.frequencies.FrequenciesResult;
import org.comodulo.analysis.modulogram.ModulogramResult;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseChoices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Page;

/** Keeps the Time course tab's results in step with the choices. Choosing a window recomputes none of the courses. */
final class CourseResults {
    private final Live<TimeCourse.Request, TimeCourse> measures;
    private final Live<?, ModulogramResult> phases;
    private final Live<?, FrequenciesResult> frequencies;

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
        results.follow(now -> measures.follow(ofSelection(now), wanted.test(CourseView.MEASURES)), view);
        phases = results.of(
                "Phase over time", now -> new CourseChoices(now).phases(), () -> wanted.test(CourseView.PHASES), view);
        frequencies = results.of(
                "Frequencies over time",
                now -> new CourseChoices(now).frequencies(),
                () -> wanted.test(CourseView.FREQUENCIES),
                view);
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

    Live<?, TimeCourse> measures() {
        return measures;
    }

    Live<?, ModulogramResult> phases() {
        return phases;
    }

    Live<?, FrequenciesResult> frequencies() {
        return frequencies;
    }
}
