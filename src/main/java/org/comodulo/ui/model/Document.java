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
        CHECK("Is it real?"),
        COMPARE("Compare");

        private final String title;

        Page(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final Source opened;
    private final @Nullable Origin origin;
    private final History<Choices> choices;
    private final ObjectProperty<Viewport> viewport;
    private final ObjectProperty<TraceGain> gain;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.COMODULOGRAM);
    private final ObjectProperty<CourseView> courseView = new SimpleObjectProperty<>(CourseView.MEASURES);
    private final BooleanProperty blankRest = new SimpleBooleanProperty();

    /** A sample or a simulation has no origin. */
    public Document(@Nullable Origin origin, Choices initial) {
        this.origin = origin;
        opened = initial.source();
        choices = new History<>(initial);
        viewport = new SimpleObjectProperty<>(Viewport.atStartOf(opened.recording()));
        gain = new SimpleObjectProperty<>(opened.gain());
        // Added first, so that every other listener finds the viewport inside the new recording.
        choices.property().addListener((property, before, now) -> {
            if (!before.source().equals(now.source())) {
                move(view -> view.over(now.source().recording()));
                gain.set(now.source().gain().turned(gain.get().steps()));
            }
        });
    }

    /** The recording on screen, which a simulation may have taken the place of. */
    public Recording recording() {
        return choices().source().recording();
    }

    /** Whether it began as a simulation, and so holds no file. */
    public boolean isSimulated() {
        return opened.simulation() != null;
    }

    /** Releases the file. */
    public void close() {
        opened.recording().close();
    }

    /** Tells the listener of the recording now, and whenever another takes its place. */
    public void watchRecording(Consumer<Recording> listener) {
        listener.accept(recording());
        choices.property().addListener((property, before, now) -> {
            if (!before.source().equals(now.source())) {
                listener.accept(now.source().recording());
            }
        });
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

    public ObjectProperty<CourseView> courseView() {
        return courseView;
    }

    /** Whether the map blanks the cells that are not significant. */
    public BooleanProperty blankRest() {
        return blankRest;
    }
}
