package org.comodulo.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.comodulo.plot.TraceGain;
import org.comodulo.recording.Recording;
import org.jspecify.annotations.Nullable;

/** An open recording, and everything that the user has chosen about it. */
public final class Document {
    /** The tabs beneath the traces. Only the one in front is kept up to date. */
    public enum Page {
        COMODULOGRAM("Comodulogram"),
        COUPLING("Coupling"),
        SURFACES("Surfaces"),
        TIME_COURSE("Time course"),
        SHAPE("Shape"),
        CHECK("Is it real?");

        private final String title;

        Page(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final Recording recording;
    private final @Nullable Origin origin;
    private final History<Choices> choices;
    private final ObjectProperty<Viewport> viewport;
    private final ObjectProperty<TraceGain> gain;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.COMODULOGRAM);
    private final BooleanProperty blankRest = new SimpleBooleanProperty();

    /** Reads a little of the recording, so it is made off the FX thread. A sample has no origin. */
    public Document(Recording recording, @Nullable Origin origin, Choices initial) {
        this.recording = recording;
        this.origin = origin;
        choices = new History<>(initial);
        viewport = new SimpleObjectProperty<>(Viewport.atStartOf(recording));
        gain = new SimpleObjectProperty<>(
                TraceGain.fit(recording, viewport.get().page()));
    }

    public Recording recording() {
        return recording;
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    public History<Choices> history() {
        return choices;
    }

    public Choices choices() {
        return choices.get();
    }

    /** Applies a change as one step to undo. */
    public void change(UnaryOperator<Choices> change) {
        choices.set(change.apply(choices()), null);
    }

    /** Tells the listener of the choices now, and whenever they or the tab in front change. */
    public void watch(Consumer<Choices> listener) {
        listener.accept(choices());
        choices.property().addListener((property, before, now) -> listener.accept(now));
        page.addListener((property, before, now) -> listener.accept(choices()));
    }

    public ObjectProperty<Viewport> viewport() {
        return viewport;
    }

    public void move(UnaryOperator<Viewport> change) {
        viewport.set(change.apply(viewport.get()));
    }

    public ObjectProperty<TraceGain> gain() {
        return gain;
    }

    public ObjectProperty<Page> page() {
        return page;
    }

    /** Whether the map blanks the cells that are not significant. */
    public BooleanProperty blankRest() {
        return blankRest;
    }
}
