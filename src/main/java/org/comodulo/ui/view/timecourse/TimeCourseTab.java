package org.comodulo.ui.view.timecourse;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.timecourse.CourseFigure;
import org.comodulo.analysis.timecourse.HeatFigures;
import org.comodulo.coupling.ChannelMatrix;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Filter;
import org.comodulo.plot.Figure;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.ResultTab;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.ViewSwitch;
import org.comodulo.ui.view.controls.Widgets;

/** When and where coupling changes. A click in any figure selects that window and channel everywhere. */
public final class TimeCourseTab {
    private static final String HINT = "Click to select.";

    private final Document document;
    private final CourseResults results;
    private final FigureView measures;
    private final FigureView channels;
    private final FigureView frequencies;
    private final FigureView pairs;
    private final RankTable ranking;
    private final ResultTab tab;
    private String compared = "";

    public TimeCourseTab(Document document, Results all, Services services) {
        this.document = document;
        results = all.course();
        ranking = new RankTable(
                services.exporter(),
                rank -> document.change(now -> now.withSelection(
                        rank.track().selection().withSpan(now.selection().span()))));
        measures = new FigureView(services, "course", "Measures over time", true);
        channels = new FigureView(services, "course-by-channel", "One measure by channel and time", true);
        frequencies =
                new FigureView(services, "course-by-frequency", "One measure by amplitude frequency and time", true);
        pairs = new FigureView(services, "channel-pairs", "One measure for each pair of channels", true);
        ViewSwitch<CourseView> views = new ViewSwitch<>(results.view());
        views.add(CourseView.MEASURES, "This channel", measures);
        views.add(CourseView.CHANNELS, "All channels", Widgets.columns(List.of(channels, ranking), 60, 40));
        views.add(CourseView.FREQUENCIES, "Frequencies", frequencies);
        views.add(CourseView.PAIRS, "Channel pairs", pairs);
        tab = new ResultTab(
                "course",
                Document.Page.TIME_COURSE,
                document,
                all,
                List.of(views.buttons()),
                new VBox(new CourseControls(document, results, services.app()), views.pane()));
        wireClicks();
        // Before the listeners that refresh, whose headline tells of the ranking.
        results.channels().stateProperty().addListener((property, before, now) -> rank());
        document.history().property().addListener((property, before, now) -> {
            if (!Objects.equals(before.course().baseline(), now.course().baseline())
                    || !before.selection().span().equals(now.selection().span())) {
                rank();
            }
        });
        List.<ObservableValue<?>>of(
                        results.measures().stateProperty(),
                        results.channels().stateProperty(),
                        results.frequencies().stateProperty(),
                        results.pairs().stateProperty(),
                        results.view(),
                        document.history().property(),
                        document.viewport())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        rank();
        refresh();
    }

    public Node node() {
        return tab;
    }

    private void wireClicks() {
        measures.onPick((x, y) -> results.measures()
                .state()
                .value()
                .ifPresent(course -> select(document.choices(), course.windows(), x)));
        channels.onPick((x, y) -> results.channels().state().value().ifPresent(course -> {
            List<Selection> rows = course.request().channels();
            select(
                    document.choices().withSelection(rows.get(HeatFigures.channelAt(rows.size(), y))),
                    course.windows(),
                    x);
        }));
        frequencies.onPick((x, y) -> results.frequencies()
                .state()
                .value()
                .ifPresent(course -> select(
                        course.fastAt(x, y)
                                .map(fast -> document.choices().withBand(Filter.Role.AMPLITUDE, fast))
                                .orElse(document.choices()),
                        course.windows(),
                        x)));
        pairs.onPick((x, y) -> results.pairs()
                .state()
                .value()
                .map(ChannelMatrix::channels)
                .ifPresent(all -> document.change(now -> now.withSelection(new Selection(
                        all.get(HeatFigures.channelAt(all.size(), y)),
                        all.get(Math.max(0, Math.min(all.size() - 1, (int) Math.round(x)))),
                        now.selection().span())))));
    }

    private void rank() {
        Choices now = document.choices();
        compared = ranking.show(
                results.channels().state(), now.selection().span(), now.course().baseline());
    }

    /** Applies the choices with the window nearest a time as their span, and brings the traces there. */
    private void select(Choices choices, List<Span> windows, double timeS) {
        Span window = windows.get(Windows.nearest(windows, timeS));
        document.change(now -> choices.withSpan(window));
        document.move(view -> view.centredOn((window.fromS() + window.toS()) / 2));
    }

    private void refresh() {
        Recording recording = document.recording();
        Selection selection = document.choices().selection();
        Span page = document.viewport().get().page();
        switch (results.view().get()) {
            case MEASURES ->
                show(
                        measures,
                        results.measures().state(),
                        Provenance::of,
                        course -> new CourseFigure(course, recording, selection.span(), page),
                        Headlines::of,
                        HINT);
            case CHANNELS ->
                show(
                        channels,
                        results.channels().state(),
                        Provenance::of,
                        course -> HeatFigures.channelsOverTime(course, recording, selection),
                        course -> Headlines.untested(compared, course.advice()),
                        "");
            case FREQUENCIES ->
                show(
                        frequencies,
                        results.frequencies().state(),
                        course -> new Provenance(course.describe(), course.run().warnings()),
                        course -> HeatFigures.frequenciesOverTime(course, recording, selection.span()),
                        course -> Headlines.untested(
                                "Which fast frequencies couple, and when; not tested.",
                                course.run().advice()),
                        HINT);
            case PAIRS ->
                show(
                        pairs,
                        results.pairs().state(),
                        matrix -> new Provenance(matrix.describe(), matrix.run().warnings())
                                .with(
                                        "channels",
                                        matrix.channels().stream()
                                                .map(Channel::name)
                                                .toList()),
                        matrix -> HeatFigures.channelPairs(matrix, selection),
                        matrix -> Headlines.untested(
                                "Every pair of channels over the selected span, not tested.",
                                matrix.run().advice()),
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
