package org.comodulo.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.comodulo.analysis.traces.CycleMarks;
import org.comodulo.analysis.traces.Display;
import org.comodulo.analysis.traces.TraceGain;
import org.comodulo.io.TimeOfDay;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;

/** What the traces of one recording show, and how. None of it bears on a result. */
public final class TraceModel {
    /** As the number of channels on a page: as many as have room at the default height. */
    public static final int AUTOMATIC = 0;

    /** As the number of channels on a page: all that are not hidden. */
    public static final int ALL = Integer.MAX_VALUE;

    private final ChoiceModel choices;
    private final ObjectProperty<Viewport> viewport;
    private final ObjectProperty<TraceGain> gain;
    private final ObjectProperty<Display> display = new SimpleObjectProperty<>(Display.PLAIN);
    private final ObjectProperty<ChannelOrder> order = new SimpleObjectProperty<>(ChannelOrder.AS_RECORDED);
    private final ReadOnlyObjectWrapper<List<Channel>> rows;
    private final IntegerProperty perPageWithTabs = new SimpleIntegerProperty(AUTOMATIC);
    private final IntegerProperty perPageAlone = new SimpleIntegerProperty(AUTOMATIC);
    private final BooleanProperty bands = new SimpleBooleanProperty(true);
    private final BooleanProperty spectrogram = new SimpleBooleanProperty();
    private final BooleanProperty grid = new SimpleBooleanProperty(true);
    private final BooleanProperty gaps = new SimpleBooleanProperty(true);
    private final BooleanProperty showsClock = new SimpleBooleanProperty();
    private final BooleanProperty measuring = new SimpleBooleanProperty();
    private Optional<TimeOfDay> clock = Optional.empty();

    /** A hidden channel that is shown because it has been selected. */
    private List<String> revealed = List.of();

    private final BooleanProperty naming = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Annotation>> annotation = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<Page, List<Span>>> transients = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<CycleMarks>> cycleMarks = new SimpleObjectProperty<>(Optional.empty());

    TraceModel(ChoiceModel choices) {
        this.choices = choices;
        viewport = new SimpleObjectProperty<>(Viewport.atStartOf(choices.recording()));
        gain = new SimpleObjectProperty<>(choices.get().source().gain());
        rows = new ReadOnlyObjectWrapper<>(choices.recording().channels());
        order.addListener((property, before, now) -> listRows());
        // This listener comes before those of the views, so that they find the viewport inside the new recording.
        choices.history().property().addListener((property, before, now) -> {
            if (!before.source().equals(now.source())) {
                move(view -> view.over(now.source().recording()));
                listRows();
                gain.set(gain.get().over(now.source().gain()));
            }
            if (!before.selection()
                    .phase()
                    .name()
                    .equals(now.selection().phase().name())) {
                reveal(now.selection().phase());
            }
        });
    }

    private void listRows() {
        List<Channel> shown = order.get()
                .withHidden(revealed, false)
                .shown(choices.recording().channels());
        move(view -> view.withChannels(shown.size()));
        rows.set(shown);
    }

    /** Scrolls to a channel. A hidden one is shown until another is revealed or the channels are arranged again. */
    public void reveal(Channel channel) {
        revealed = List.of(channel.name());
        listRows();
        move(view -> view.revealing(rows.get().indexOf(channel)));
    }

    /** The channels that are not hidden, in their order. The viewport counts its rows in this list. */
    public ReadOnlyObjectProperty<List<Channel>> rows() {
        return rows.getReadOnlyProperty();
    }

    /** The rows that the viewport has on the page. */
    public List<Channel> rowsOnPage() {
        Viewport view = viewport.get().withChannels(rows.get().size());
        return rows.get().subList(view.firstRow(), view.firstRow() + view.rows());
    }

    public ReadOnlyObjectProperty<ChannelOrder> order() {
        return order;
    }

    /** Orders, hides or shows channels. */
    public void arrange(UnaryOperator<ChannelOrder> change) {
        revealed = List.of();
        order.set(change.apply(order.get()));
        listRows();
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

    /** The number of channels on a page, or {@link #AUTOMATIC} or {@link #ALL}. Traces-only mode has a number of its own. */
    public IntegerProperty perPage(boolean tracesOnly) {
        return tracesOnly ? perPageAlone : perPageWithTabs;
    }

    /** Whether the filtered bands are drawn beneath the channels, outside traces-only mode. */
    public BooleanProperty bands() {
        return bands;
    }

    /** Whether the selected channel's spectrogram is drawn beneath the traces, outside traces-only mode. */
    public BooleanProperty spectrogram() {
        return spectrogram;
    }

    /** Whether a line marks each second. */
    public BooleanProperty grid() {
        return grid;
    }

    /** Whether gaps set the electrodes apart. */
    public BooleanProperty gaps() {
        return gaps;
    }

    /** Whether the pointer and the arrow keys work the measuring cursor. */
    public BooleanProperty measuring() {
        return measuring;
    }

    /** Whether the time of day is wanted on the time axis. */
    public BooleanProperty showsClock() {
        return showsClock;
    }

    void setClock(Optional<TimeOfDay> value) {
        clock = value;
    }

    /** The time of day, if the file gives it. A simulation has a time axis of its own, and so has none. */
    public Optional<TimeOfDay> clock() {
        return clock.filter(known -> choices.get().source().simulation() == null);
    }

    /** The time of day, if it is both known and wanted. */
    public Optional<TimeOfDay> shownClock() {
        return clock().filter(known -> showsClock.get());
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
