package org.comodulo.analysis.timecourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.io.Table;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Span;
import org.comodulo.recording.Words;

/** What is said of a time course whether or not its channels are ranked. */
public final class CourseSummary {
    private CourseSummary() {}

    public static Provenance provenance(TimeCourse course) {
        return new Provenance(course.describe(), course.warnings());
    }

    /** Windows are counted over all the channels. */
    public static Headline headline(TimeCourse course) {
        TimeCourse.Request request = course.request();
        double level = request.settings().level();
        int total = course.windows().size() * course.tracks().size();
        String windows = total
                + (total == 1 ? " window" : " windows")
                + (course.tracks().size() > 1 ? " over " + course.tracks().size() + " channels" : "");
        IntFunction<DoubleStream> p = m -> course.tracks().stream()
                .flatMapToDouble(track -> Arrays.stream(track.series(m, TimeCourse.Point::pCorrected)));
        List<String> counts = new ArrayList<>();
        for (int m = 0; m < request.measures().size(); m++) {
            if (p.apply(m).anyMatch(Double::isFinite)) {
                long count = p.apply(m).filter(value -> value <= level).count();
                counts.add(request.measures().get(m).label()
                        + (counts.isEmpty() ? " is significant in " : " in ")
                        + (count == 0 ? "none" : count)
                        + (counts.isEmpty() ? " of " + windows : ""));
            }
        }
        return new Headline(
                Headline.Subject.COUPLING,
                Headline.Outcome.of(
                        IntStream.range(0, request.measures().size()).boxed().flatMapToDouble(p::apply), level),
                counts.isEmpty() ? "The values in " + windows + " are not tested." : Words.list(counts) + ".",
                course.advice());
    }

    /** One row for each channel, measure and window. */
    public static Table table(TimeCourse course) {
        List<List<Object>> rows = new ArrayList<>();
        for (TimeCourse.Track track : course.tracks()) {
            for (int m = 0; m < track.points().size(); m++) {
                for (int w = 0; w < course.windows().size(); w++) {
                    TimeCourse.Point point = track.points().get(m).get(w);
                    Span window = course.windows().get(w);
                    rows.add(List.of(
                            track.name(),
                            course.request().measures().get(m).toString(),
                            window.fromS(),
                            window.toS(),
                            point.value(),
                            point.interval().lo(),
                            point.interval().hi(),
                            point.z(),
                            point.p(),
                            point.pCorrected()));
                }
            }
        }
        return new Table(
                List.of(),
                List.of("channel", "measure", "from_s", "to_s", "value", "ci_lo", "ci_hi", "z", "p", "p_corrected"),
                rows);
    }
}
