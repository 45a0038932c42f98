package org.comodulo.ui.view.traces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.comodulo.analysis.traces.TraceFigure;
import org.comodulo.analysis.traces.TracePage;
import org.comodulo.coupling.Selection;
import org.comodulo.plot.Frame;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.Source;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.view.controls.Dialogs;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.Widgets;

/** The items of the traces' right-click menu, for the channel and the time under the pointer. */
record TraceMenu(FigureView view, ChoiceModel choices, TraceModel traceModel, Services services, Caliper caliper) {
    /** Without a point, the items are for the measuring cursor, or else for the selected channel and the middle of the page. */
    List<MenuItem> items(Optional<Point2D> point) {
        FigureView.Shown shown = view.shown().orElseThrow();
        Frame frame = shown.frame();
        Optional<Caliper.Place> cursor = caliper.place().get();
        Optional<Channel> channel = point.isPresent()
                ? ((TraceFigure) shown.figure())
                        .rowAt(frame, point.get().getX(), point.get().getY())
                        .map(TracePage.Row::channel)
                : cursor.flatMap(place -> traceModel.rows().get().stream()
                                .filter(row -> row.name().equals(place.channel()))
                                .findFirst())
                        .or(() -> Optional.of(choices.get().selection().phase()));
        double timeS = point.map(at -> frame.xAt(at.getX()))
                .or(() -> cursor.map(Caliper.Place::toS))
                .orElse(frame.x().at(0.5));
        double onsetS =
                Math.floor(1000 * Math.max(frame.x().min(), Math.min(frame.x().max(), timeS)) + 1e-6) / 1000;
        List<MenuItem> items = new ArrayList<>(List.of(
                Widgets.menuItem(
                        "Add an annotation at " + Numbers.format(onsetS, 10) + " s…",
                        () -> Dialogs.showOver(
                                view.getScene().getWindow(),
                                new AnnotationDialog(onsetS, choices.recording().durationS(), this::add))),
                Widgets.menuItem(services.actions().markSpan.text(), services.actions().markSpan::run),
                Widgets.menuItem(services.actions().markBad)));
        channel.filter(choices.recording().channels()::contains).ifPresent(row -> {
            items.add(new SeparatorMenuItem());
            items.addAll(badItems(row));
            items.addAll(rowItems(row));
        });
        return items;
    }

    private void add(Annotation note) {
        services.reviews().change(choices, review -> review.adding(List.of(note)));
        traceModel.annotation().set(Optional.of(note));
    }

    /** Only a recorded channel can be bad, so a row of a montage offers the contacts that its name begins and ends with. */
    private List<MenuItem> badItems(Channel row) {
        Source source = choices.get().source();
        List<String> recorded =
                source.recorded().channels().stream().map(Channel::name).toList();
        Function<Predicate<String>, Stream<String>> longest =
                test -> recorded.stream().filter(test).max(Comparator.comparingInt(String::length)).stream();
        List<String> contacts = recorded.contains(row.name())
                ? List.of(row.name())
                : Stream.concat(
                                longest.apply(name -> row.name().startsWith(name + "-")),
                                longest.apply(name -> row.name().endsWith("-" + name)))
                        .toList();
        if (contacts.isEmpty()) {
            return List.of(Widgets.menuItem(
                    "Mark its contacts as bad…", services.actions().show(Page.REVIEW)::run));
        }
        return contacts.stream()
                .map(name -> {
                    boolean bad = source.review().badChannels().contains(name);
                    return Widgets.menuItem(
                            "Mark " + name + (bad ? " as good" : " as bad"),
                            () -> services.reviews().change(choices, review -> review.withBad(name, !bad)));
                })
                .toList();
    }

    private List<MenuItem> rowItems(Channel row) {
        List<Channel> rows = traceModel.rows().get();
        List<Channel> all = choices.recording().channels();
        MenuItem hide = Widgets.menuItem(
                "Hide " + row.name(), () -> traceModel.arrange(order -> order.withHidden(List.of(row.name()), true)));
        MenuItem up = Widgets.menuItem("Move it up", () -> traceModel.arrange(order -> order.moved(row, -1, all)));
        MenuItem down = Widgets.menuItem("Move it down", () -> traceModel.arrange(order -> order.moved(row, 1, all)));
        hide.setDisable(rows.size() == 1 || !rows.contains(row));
        up.setDisable(rows.indexOf(row) <= 0);
        down.setDisable(!rows.contains(row) || rows.indexOf(row) == rows.size() - 1);
        return List.of(
                Widgets.menuItem(
                        "Analyse " + row.name(),
                        () -> choices.change(now -> now.withSelection(
                                Selection.of(row, now.selection().span())))),
                hide,
                up,
                down);
    }
}
