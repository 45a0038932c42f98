package org.comodulo.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** A value with undo and redo. */
public final class History<T> {
    private static final int DEPTH = 200;
    private static final int BULKY_DEPTH = 12;

    private final Function<T, Object> bulk;

    private final ReadOnlyObjectWrapper<T> current;
    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private @Nullable Object lastGesture;

    /** {@code bulk} gives the part of a value that takes real memory; only a few different ones are kept. */
    public History(T initial, Function<T, Object> bulk) {
        this.bulk = bulk;
        current = new ReadOnlyObjectWrapper<>(initial);
    }

    public T get() {
        return current.get();
    }

    public ReadOnlyObjectProperty<T> property() {
        return current.getReadOnlyProperty();
    }

    /** Changes that follow one another with the same {@code gesture}, as in a drag, are one step to undo. */
    public void set(T value, @Nullable Object gesture) {
        if (value.equals(get())) {
            return;
        }
        if (gesture == null || !gesture.equals(lastGesture)) {
            past.push(get());
            while (past.size() > DEPTH || past.stream().map(bulk).distinct().count() > BULKY_DEPTH) {
                past.removeLast();
            }
        }
        lastGesture = gesture;
        future.clear();
        current.set(value);
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        step(past, future);
    }

    public void redo() {
        step(future, past);
    }

    private void step(Deque<T> from, Deque<T> to) {
        if (!from.isEmpty()) {
            lastGesture = null;
            to.push(get());
            current.set(from.pop());
        }
    }
}
