package org.comodulo.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.comodulo.analysis.traces.CycleMarks;
import org.comodulo.analysis.traces.Display;
import org.comodulo.analysis.traces.TraceGain;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Span;

/** What the traces of one recording show, and how. None of it bears on a result. */
public final class TraceModel {
    private final ObjectProperty<Viewport> viewport;
    private final ObjectProperty<TraceGain> gain;
    private final ObjectProperty<Display> display = new SimpleObjectProperty<>(Display.PLAIN);
    private final BooleanProperty denseRows = new SimpleBooleanProperty();
    private final BooleanProperty naming = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Annotation>> annotation = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<Page, List<Span>>> transients = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<CycleMarks>> cycleMarks = new SimpleObjectProperty<>(Optional.empty());

    TraceModel(ChoiceModel choices) {
        viewport = new SimpleObjectProperty<>(Viewport.atStartOf(choices.recording()));
        gain = new SimpleObjectProperty<>(choices.get().source().gain());
        // This listener comes before those of the views, so that they find the viewport inside the new recording.
        choices.history().property().addListener((property, before, now) -> {
            if (!before.source().equals(now.source())) {
                move(view -> view.over(now.source().recording()));
                gain.set(now.source().gain().turned(gain.get().steps()));
            }
        });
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

    public ObjectProperty<Display> display() {
        return display;
    }

    /** Whether the rows are about half their default height. */
    public BooleanProperty denseRows() {
        return denseRows;
    }

    /** Set when a mark has just been made, and cleared by the view that then asks for its name. */
    public BooleanProperty naming() {
        return naming;
    }

    /** The annotation that was last gone to. */
    public ObjectProperty<Optional<Annotation>> annotation() {
        return annotation;
    }

    /** Brings an annotation to the middle of the page, or its start into view if it is longer than the page. */
    public void jumpTo(Annotation note) {
        annotation.set(Optional.of(note));
        move(view -> note.durationS() < view.pageS()
                ? view.centredOn(note.onsetS() + note.durationS() / 2)
                : view.startingAt(note.onsetS() - view.pageS() / 10));
    }

    /** The cycles that the Shape tab marks while it is in front. */
    public ObjectProperty<Optional<CycleMarks>> cycleMarks() {
        return cycleMarks;
    }

    /** The transients that each tab's result warns of. The traces mark those of the tab in front. */
    public ReadOnlyObjectProperty<Map<Page, List<Span>>> transients() {
        return transients;
    }

    public void markTransients(Page tab, List<Span> spans) {
        if (!spans.equals(transients.get().getOrDefault(tab, List.of()))) {
            Map<Page, List<Span>> all = new HashMap<>(transients.get());
            all.put(tab, spans);
            transients.set(Map.copyOf(all));
        }
    }
}
