package org.comodulo.ui.view.sidebar;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Range;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.view.controls.FigureView;
import org.jspecify.annotations.Nullable;

/** Lets either band on the spectrum be dragged: by an edge to resize it, or by its middle to move it. */
final class BandDrag {
    private static final double GRIP = 5;

    private enum Part {
        LOWER,
        UPPER,
        WHOLE
    }

    /** What was taken hold of. It is also the gesture that makes the whole drag one step to undo. */
    private record Hold(Filter.Role role, Part part, Band band, double fromHz, Frame frame) {}

    private final FigureView view;
    private final ChoiceModel choices;
    private @Nullable Hold held;

    private BandDrag(FigureView view, ChoiceModel choices) {
        this.view = view;
        this.choices = choices;
    }

    static void install(FigureView view, ChoiceModel choices) {
        BandDrag drag = new BandDrag(view, choices);
        view.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(drag.under(event)
                        .map(hold -> hold.part() == Part.WHOLE ? Cursor.OPEN_HAND : Cursor.H_RESIZE)
                        .orElse(Cursor.DEFAULT)));
        view.addEventHandler(
                MouseEvent.MOUSE_PRESSED,
                event -> drag.held =
                        event.isPrimaryButtonDown() ? drag.under(event).orElse(null) : null);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, drag::move);
    }

    private Optional<Hold> under(MouseEvent event) {
        return view.shown()
                .map(FigureView.Shown::frame)
                .filter(frame -> frame.contains(event.getX(), event.getY()))
                .flatMap(frame -> Arrays.stream(Filter.Role.values())
                        .flatMap(role -> hold(role, frame, event.getX()).stream())
                        .findFirst());
    }

    private Optional<Hold> hold(Filter.Role role, Frame frame, double x) {
        Band band = choices.get().band(role);
        double left = frame.px(band.loHz());
        double right = frame.px(band.hiHz());
        if (x < left - GRIP || x > right + GRIP) {
            return Optional.empty();
        }
        double inner = Math.min(GRIP, (right - left) / 4);
        return Optional.of(new Hold(
                role,
                x < left + inner ? Part.LOWER : x > right - inner ? Part.UPPER : Part.WHOLE,
                band,
                frame.xAt(x),
                frame));
    }

    private void move(MouseEvent event) {
        Hold hold = held;
        if (hold == null) {
            return;
        }
        event.consume();
        Band band = hold.band();
        Range axis = hold.frame().x();
        double step = BandsPanel.stepHz(hold.role());
        double ratio = hold.frame().xAt(event.getX()) / hold.fromHz();
        double topHz = axis.max() - step;
        DoubleUnaryOperator snap = hz -> Math.max(step, Math.rint(hz / step) * step);
        Band moved = switch (hold.part()) {
            case LOWER ->
                new Band(
                        Math.min(snap.applyAsDouble(band.loHz() * ratio), Math.max(band.loHz(), band.hiHz() - step)),
                        band.hiHz());
            case UPPER ->
                new Band(
                        band.loHz(),
                        Math.max(snap.applyAsDouble(Math.min(topHz, band.hiHz() * ratio)), band.loHz() + step));
            case WHOLE -> {
                double loHz = snap.applyAsDouble(
                        Math.min(topHz - band.widthHz(), band.centreHz() * ratio - band.widthHz() / 2));
                yield new Band(loHz, loHz + band.widthHz());
            }
        };
        choices.history().set(choices.get().withBand(hold.role(), moved), hold);
    }
}
