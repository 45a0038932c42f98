package org.comodulo.ui.model;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;

/** One recording's choices as they stand, with undo and redo. */
public final class ChoiceModel {
    private final History<Choices> history;
    private Span spanBefore;

    ChoiceModel(Choices initial) {
        history = new History<>(initial, each -> each.source().recorded());
        spanBefore = initial.selection().span();
        history.property().addListener((property, before, now) -> {
            if (!before.selection().span().equals(now.selection().span())) {
                spanBefore = before.selection().span();
            }
        });
    }

    public Choices get() {
        return history.get();
    }

    public History<Choices> history() {
        return history;
    }

    /** The recording on screen, which a simulation may have taken the place of. */
    public Recording recording() {
        return get().source().recording();
    }

    /** The span that was selected before the present one. */
    public Span spanBefore() {
        return spanBefore;
    }

    /** Applies a change as one step to undo. */
    public void change(UnaryOperator<Choices> change) {
        history.set(change.apply(get()), null);
    }

    /** Tells the listener of the choices now, and whenever they change. */
    public void watch(Consumer<Choices> listener) {
        listener.accept(get());
        history.property().addListener((property, before, now) -> listener.accept(now));
    }

    /** Tells the listener of the recording now, and whenever another takes its place. */
    public void watchRecording(Consumer<Recording> listener) {
        listener.accept(recording());
        history.property().addListener((property, before, now) -> {
            if (!before.source().equals(now.source())) {
                listener.accept(now.source().recording());
            }
        });
    }
}
