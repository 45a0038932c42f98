package org.comodulo.ui.view.timecourse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import org.comodulo.coupling.ChannelMatrix;
import org.comodulo.coupling.FrequencyCourse;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Ranking;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Band;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Document;

/** Keeps the Time course tab's results in step with the document. Choosing a window recomputes none of the courses. */
public final class CourseResults {
    /** A longer recording is followed an hour at a time: the hour in which the selected span starts. */
    public static final double LONGEST_S = 3600;

    private record FrequencyInputs(
            Selection selection,
            Band slow,
            Grid amplitude,
            WindowMeasure measure,
            Windows windows,
            Settings settings) {}

    private record PairInputs(
            List<Channel> channels, Span span, Band slow, Band fast, WindowMeasure measure, Settings settings) {}

    private final Document document;
    private final ObjectProperty<CourseView> view;
    private final Live<TimeCourse.Request, TimeCourse> measures;
    private final Live<TimeCourse.Request, TimeCourse> channels;
    private final Live<FrequencyInputs, FrequencyCourse> frequencies;
    private final Live<PairInputs, ChannelMatrix> pairs;

    public CourseResults(Document document, Jobs jobs) {
        this.document = document;
        view = document.courseView();
        measures = new Live<>(
                jobs,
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
        channels = new Live<>(jobs, "Channels over time", TimeCourse::compute);
        frequencies = new Live<>(
                jobs,
                "Frequencies over time",
                (in, work, early) -> FrequencyCourse.compute(
                        in.selection(),
                        in.slow(),
                        MapSettings.of(in.amplitude(), in.amplitude()).withMeasure(ofTwoBands(in.measure())),
                        in.windows(),
                        in.settings(),
                        work));
        pairs = new Live<>(
                jobs,
                "Channel pairs",
                (in, work, early) -> ChannelMatrix.compute(
                        in.channels(), in.span(), in.slow(), in.fast(), ofTwoBands(in.measure()), in.settings(), work));
        view.addListener((property, before, now) -> follow());
    }

    private static Measure ofTwoBands(WindowMeasure measure) {
        if (measure instanceof Measure coupling) {
            return coupling;
        }
        throw new BadInputException(measure.label()
                + " does not use the fast band, so this view cannot show it. Choose a coupling measure.");
    }

    /** The time that the windows slide over. A last hour that would be short starts earlier. */
    public static Span range(Choices now) {
        double totalS = now.source().recording().durationS();
        if (now.course().whole()) {
            return new Span(0, totalS);
        }
        double fromS = Math.max(
                0,
                Math.min(totalS - LONGEST_S, Math.floor(now.selection().span().fromS() / LONGEST_S) * LONGEST_S));
        return new Span(fromS, Math.min(totalS, fromS + LONGEST_S));
    }

    /** The windows in use: those chosen, or else ones that fit the recording. */
    public static Windows windows(Choices now) {
        return Objects.requireNonNullElseGet(now.course().windows(), () -> Windows.fitting(range(now), now.slow()));
    }

    /** The usual baseline of the selected span, if there is room for one. */
    public static Optional<Span> baselineBefore(Choices now) {
        Windows windows = windows(now);
        return windows.windowS() > range(now).durationS()
                ? Optional.empty()
                : Ranking.baselineBefore(now.selection().span(), windows, range(now));
    }

    /**
     * Shows the ranking over the selected span. Windows longer than the span are shortened to fit it, and the baseline
     * is the time before it unless the user has chosen one apart from it.
     */
    public static void rank(Document document) {
        document.change(before -> {
            Span span = before.selection().span();
            Choices now = windows(before).windowS() > span.durationS() + 1e-6
                    ? before.withCourse(before.course().withWindows(Windows.fitting(span, before.slow())))
                    : before;
            Span chosen = now.course().baseline();
            return chosen != null && chosen.overlap(span).isEmpty()
                    ? now
                    : now.withCourse(
                            now.course().withBaseline(baselineBefore(now).orElse(chosen)));
        });
        document.courseView().set(CourseView.CHANNELS);
        document.show(Document.Page.TIME_COURSE);
    }

    /** One untested measure on each of the listed channels. */
    public static TimeCourse.Request overChannels(Choices now) {
        Span range = range(now);
        return new TimeCourse.Request(
                now.source().recording().channelsIn(now.course().channels()).stream()
                        .map(channel -> Selection.of(channel, range))
                        .toList(),
                now.slow(),
                now.fast(),
                List.of(now.course().mapped()),
                windows(now),
                untested(now),
                Correction.NONE,
                false);
    }

    private static Settings untested(Choices now) {
        return now.filtering().withSplines(now.settings().splines());
    }

    public void follow() {
        Choices now = document.choices();
        Span range = range(now);
        Selection whole = now.selection().withSpan(range);
        Settings untested = untested(now);
        List<Channel> chosen = document.recording().channelsIn(now.course().channels());
        WindowMeasure mapped = now.course().mapped();
        Predicate<CourseView> wanted =
                which -> document.page().get() == Document.Page.TIME_COURSE && view.get() == which;
        measures.follow(
                new TimeCourse.Request(
                        List.of(whole),
                        now.slow(),
                        now.fast(),
                        now.course().followed(),
                        windows(now),
                        now.settingsOn(Document.Page.TIME_COURSE),
                        now.map().correction().outsideMaps(),
                        true),
                wanted.test(CourseView.MEASURES));
        channels.follow(overChannels(now), wanted.test(CourseView.CHANNELS));
        frequencies.follow(
                new FrequencyInputs(whole, now.slow(), now.map().amplitude(), mapped, windows(now), untested),
                wanted.test(CourseView.FREQUENCIES));
        pairs.follow(
                new PairInputs(chosen, now.selection().span(), now.slow(), now.fast(), mapped, untested),
                wanted.test(CourseView.PAIRS));
    }

    public List<Live<?, ?>> all() {
        return List.of(measures, channels, frequencies, pairs);
    }

    public ObjectProperty<CourseView> view() {
        return view;
    }

    public Live<?, TimeCourse> measures() {
        return measures;
    }

    public Live<?, TimeCourse> channels() {
        return channels;
    }

    public Live<?, FrequencyCourse> frequencies() {
        return frequencies;
    }

    public Live<?, ChannelMatrix> pairs() {
        return pairs;
    }
}
