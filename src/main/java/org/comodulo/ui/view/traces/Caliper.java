package org.comodulo.ui.view.traces;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.comodulo.analysis.traces.Measurement;
import org.comodulo.analysis.traces.TraceFigure;
import org.comodulo.analysis.traces.TracePage;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.model.Viewport;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.Widgets;

/** Works the measuring cursor: by a drag with Shift, and in measuring mode by any drag or by the arrow keys. */
final class Caliper {
    /** The channel and the two times that are measured. The start follows the end until it is {@code fixed}. */
    record Place(String channel, double fromS, double toS, boolean fixed) {}

    private final FigureView view;
    private final TraceModel traceModel;
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());
    private boolean dragging;

    Caliper(FigureView view, ChoiceModel choices, TraceModel traceModel) {
        this.view = view;
        this.traceModel = traceModel;
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(
                MouseEvent.MOUSE_DRAGGED,
                event -> view.shown()
                        .filter(shown -> dragging)
                        .ifPresent(shown -> endAt(shown.frame().xAt(event.getX()))));
        view.addEventHandler(MouseEvent.MOUSE_MOVED, event -> {
            if (traceModel.measuring().get() && place.get().filter(Place::fixed).isEmpty()) {
                place.set(under(event, false));
            }
        });
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        traceModel.measuring().addListener((property, before, on) -> {
            view.getStyleClass().remove(Widgets.USES_ARROWS);
            if (on) {
                view.getStyleClass().add(Widgets.USES_ARROWS);
                view.requestFocus();
            }
            place.set(
                    on ? Optional.of(inMiddle(choices.get().selection().phase().name())) : Optional.empty());
        });
        traceModel
                .viewport()
                .addListener((property, before, now) -> place.set(place.get()
                        .filter(old -> Math.min(old.fromS(), old.toS()) >= now.fromS()
                                && Math.max(old.fromS(), old.toS())
                                        <= now.page().toS())));
    }

    ReadOnlyObjectProperty<Optional<Place>> place() {
        return place;
    }

    /** Whether it takes a gesture of the pointer, which then does not set the span. */
    boolean takes(MouseEvent event) {
        return traceModel.measuring().get() || event.isShiftDown();
    }

    /** Measures on a page. It reads the file, so it is not for the FX thread. */
    static Optional<Measurement> measure(Optional<Place> place, TracePage page) {
        return place.flatMap(at -> page.rows().stream()
                .map(TracePage.Row::channel)
                .filter(channel -> channel.name().equals(at.channel()))
                .findFirst()
                .map(channel -> Measurement.read(page, channel, at.fromS(), at.toS())));
    }

    private Place inMiddle(String wanted) {
        List<String> names = traceModel.rowsOnPage().stream().map(Channel::name).toList();
        Viewport viewport = traceModel.viewport().get();
        double middleS = viewport.fromS() + viewport.pageS() / 2;
        return new Place(names.contains(wanted) ? wanted : names.get(0), middleS, middleS, false);
    }

    private Optional<Place> under(MouseEvent event, boolean fixed) {
        return view.shown()
                .filter(shown -> shown.frame().contains(event.getX(), event.getY()))
                .flatMap(shown -> {
                    double timeS = shown.frame().xAt(event.getX());
                    return ((TraceFigure) shown.figure())
                            .rowAt(shown.frame(), event.getX(), event.getY())
                            .map(row -> new Place(row.channel().name(), timeS, timeS, fixed));
                });
    }

    private void press(MouseEvent event) {
        dragging = event.isPrimaryButtonDown() && takes(event);
        if (event.isPrimaryButtonDown()) {
            place.set(dragging ? under(event, false) : Optional.empty());
        }
    }

    private void endAt(double timeS) {
        Span page = traceModel.viewport().get().page();
        place.set(place.get()
                .map(old -> new Place(
                        old.channel(), old.fromS(), Math.max(page.fromS(), Math.min(page.toS(), timeS)), true)));
    }

    private void key(KeyEvent event) {
        Point2D step = Widgets.arrow(event.getCode());
        if (!traceModel.measuring().get() || (step.equals(Point2D.ZERO) && event.getCode() != KeyCode.SPACE)) {
            return;
        }
        event.consume();
        Place old = place.get().orElseGet(() -> inMiddle(""));
        List<Channel> rows = traceModel.rows().get();
        int row = Math.max(
                0,
                Math.min(
                        rows.size() - 1,
                        rows.stream().map(Channel::name).toList().indexOf(old.channel()) - (int) step.getY()));
        Channel channel = rows.get(row);
        traceModel.move(viewport -> viewport.revealing(row));
        Span page = traceModel.viewport().get().page();
        double stepS = Math.max(1 / channel.rateHz(), event.isShiftDown() ? 0 : page.durationS() / 200);
        double toS = Math.max(page.fromS(), Math.min(page.toS(), old.toS() + step.getX() * stepS));
        boolean fixed = old.fixed() != (event.getCode() == KeyCode.SPACE);
        place.set(Optional.of(new Place(channel.name(), fixed ? old.fromS() : toS, toS, fixed)));
    }
}
