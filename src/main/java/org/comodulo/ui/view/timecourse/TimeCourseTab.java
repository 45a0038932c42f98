package org.comodulo.ui.view.timecourse;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.Result;
import org.comodulo.analysis.frequencies.FrequenciesFigure;
import org.comodulo.analysis.frequencies.FrequenciesResult;
import org.comodulo.analysis.pairs.PairsFigure;
import org.comodulo.analysis.timecourse.CourseFigure;
import org.comodulo.analysis.timecourse.CourseSummary;
import org.comodulo.analysis.timecourse.HeatFigures;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Filter;
import org.comodulo.plot.Figure;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseChoices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.ResultTab;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.ViewSwitch;
import org.comodulo.ui.view.controls.Widgets;

/** When and where coupling changes. A click in any figure selects that window and channel everywhere. */
public final class TimeCourseTab {
    private static final String HINT = "Click to select.";

    private final ChoiceModel choices;
    private final TraceModel traceModel;
    private final ObjectProperty<CourseView> chosen;
    private final CourseResults results;
    private final FigureView measures;
    private final FigureView channels;
    private final FigureView frequencies;
    private final FigureView pairs;
    private final RankTable ranking;
    private final ResultTab tab;
    private String compared = "";

    public TimeCourseTab(
            ChoiceModel choices,
            TraceModel traceModel,
            ObjectProperty<CourseView> chosen,
            Results all,
            Services services) {
        this.choices = choices;
        this.traceModel = traceModel;
        this.chosen = chosen;
        results = new CourseResults(chosen, all);
        ranking = new RankTable(
                services.exporter(),
                rank -> choices.change(now -> now.withSelection(
                        rank.track().selection().withSpan(now.selection().span()))));
        measures = new FigureView(services, "course", "Measures over time", true);
        channels = new FigureView(services, "course-by-channel", "One measure by channel and time", true);
        frequencies =
                new FigureView(services, "course-by-frequency", "One measure by amplitude frequency and time", true);
        pairs = new FigureView(services, "channel-pairs", "One measure for each pair of channels", true);
        ViewSwitch<CourseView> views = new ViewSwitch<>(chosen);
        views.add(CourseView.MEASURES, "This channel", measures);
        views.add(CourseView.CHANNELS, "All channels", Widgets.columns(List.of(channels, ranking), 60, 40));
        views.add(CourseView.FREQUENCIES, "Frequencies", frequencies);
        views.add(CourseView.PAIRS, "Channel pairs", pairs);
        tab = new ResultTab(
                "course",
                Page.TIME_COURSE,
                choices,
                traceModel,
                all,
                List.of(views.buttons()),
                new VBox(new CourseControls(choices, chosen, services.app()), views.pane()));
        wireClicks();
        // Before the listeners that refresh, whose headline tells of the ranking.
        results.channels().stateProperty().addListener((property, before, now) -> rank());
        choices.history().property().addListener((property, before, now) -> {
            if (!before.own().find(TimeCourseAnalysis.BASELINE).equals(now.own().find(TimeCourseAnalysis.BASELINE))
                    || !before.selection().span().equals(now.selection().span())) {
                rank();
            }
        });
        List.<ObservableValue<?>>of(
                        results.measures().stateProperty(),
                        results.channels().stateProperty(),
                        results.frequencies().stateProperty(),
                        results.pairs().stateProperty(),
                        chosen,
                        choices.history().property(),
                        traceModel.viewport())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        rank();
        refresh();
    }

    public Node node() {
        return tab;
    }

    private void wireClicks() {
        measures.onPick((x, y) ->
                results.measures().state().value().ifPresent(course -> select(choices.get(), course.windows(), x)));
        channels.onPick((x, y) -> results.channels().state().value().ifPresent(course -> {
            List<Selection> rows = course.request().channels();
            select(choices.get().withSelection(rows.get(HeatFigures.channelAt(rows.size(), y))), course.windows(), x);
        }));
        frequencies.onPick((x, y) -> results.frequencies()
                .state()
                .value()
                .map(FrequenciesResult::course)
                .ifPresent(course -> select(
                        course.fastAt(x, y)
                                .map(fast -> choices.get().withBand(Filter.Role.AMPLITUDE, fast))
                                .orElse(choices.get()),
                        course.windows(),
                        x)));
        pairs.onPick((x, y) -> results.pairs()
                .state()
                .value()
                .map(found -> found.matrix().channels())
                .ifPresent(all -> choices.change(now -> now.withSelection(new Selection(
                        all.get(HeatFigures.channelAt(all.size(), y)),
                        all.get(Math.max(0, Math.min(all.size() - 1, (int) Math.round(x)))),
                        now.selection().span())))));
    }

    private void rank() {
        Choices now = choices.get();
        compared = ranking.show(results.channels().state(), now.selection().span(), new CourseChoices(now).baseline());
    }

    /** Applies the choices with the window nearest a time as their span, and brings the traces there. */
    private void select(Choices wanted, List<Span> windows, double timeS) {
        Span window = windows.get(Windows.nearest(windows, timeS));
        choices.change(now -> wanted.withSpan(window));
        traceModel.move(view -> view.centredOn((window.fromS() + window.toS()) / 2));
    }

    private void refresh() {
        Recording recording = choices.recording();
        Selection selection = choices.get().selection();
        Span page = traceModel.viewport().get().page();
        switch (chosen.get()) {
            case MEASURES ->
                show(
                        measures,
                        results.measures().state(),
                        CourseSummary::provenance,
                        course -> new CourseFigure(course, recording, selection.span(), page),
                        CourseSummary::headline,
                        HINT);
            case CHANNELS ->
                show(
                        channels,
                        results.channels().state(),
                        CourseSummary::provenance,
                        course -> HeatFigures.channelsOverTime(course, recording, selection),
                        course -> Headlines.untested(compared, course.advice()),
                        "");
            case FREQUENCIES ->
                show(
                        frequencies,
                        results.frequencies().state(),
                        Result::provenance,
                        found -> FrequenciesFigure.of(found.course(), recording, selection.span()),
                        Result::headline,
                        HINT);
            case PAIRS ->
                show(
                        pairs,
                        results.pairs().state(),
                        Result::provenance,
                        found -> PairsFigure.of(found.matrix(), selection),
                        Result::headline,
                        HINT);
        }
    }

    private <R> void show(
            FigureView view,
            Live.State<R> state,
            Function<R, Provenance> provenance,
            Function<R, Figure> figure,
            Function<R, Headline> answer,
            String hint) {
        view.show(state, provenance, figure);
        tab.show(state, answer, hint);
        if (view.equals(channels)
                && state.status() != Live.Status.DONE
                && state.fresh().isPresent()) {
            tab.headline(
                    state.status() == Live.Status.CANCELLED
                            ? "Cancelled: the blank channels were not reached."
                            : "Filling in the channels…");
        }
    }
}
