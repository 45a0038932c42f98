package org.comodulo.ui.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.comodulo.analysis.traces.Display;
import org.comodulo.analysis.traces.TraceGain;
import org.comodulo.io.Overwrites;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Epochs;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.recording.TimeZero;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Fingerprint;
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
        COMPARE("Compare"),
        REVIEW("Annotations");

        private final String title;

        Page(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private static final int FINGERPRINT_DELAY_S = 2;

    private final Source opened;
    private final @Nullable DataSource data;
    private CompletableFuture<String> fingerprint = CompletableFuture.completedFuture("");
    private final History<Choices> choices;
    private Span spanBefore;
    private final ObjectProperty<CompareView> compareView = new SimpleObjectProperty<>(CompareView.CHANNELS);
    private @Nullable Choices saved;
    private @Nullable Path workspaceFile;
    private final ObjectProperty<GlmView> glmView = new SimpleObjectProperty<>(GlmView.SURFACES);
    private final ObjectProperty<Viewport> viewport;
    private final ObjectProperty<TraceGain> gain;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.COMODULOGRAM);
    private final ObjectProperty<CourseView> courseView = new SimpleObjectProperty<>(CourseView.MEASURES);
    private final ObjectProperty<Display> display = new SimpleObjectProperty<>(Display.PLAIN);
    private final BooleanProperty tracesOnly = new SimpleBooleanProperty();
    private final BooleanProperty naming = new SimpleBooleanProperty();
    private final BooleanProperty denseRows = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Annotation>> annotation = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<Page, List<Span>>> transients = new SimpleObjectProperty<>(Map.of());
    private final BooleanProperty blankRest = new SimpleBooleanProperty();

    /** {@code data} is the file or the sample beneath it, and null for a simulation. */
    public Document(@Nullable DataSource data, Choices initial) {
        this.data = data;
        saved = initial;
        opened = initial.source();
        spanBefore = initial.selection().span();
        choices = new History<>(initial, each -> each.source().recorded());
        viewport = new SimpleObjectProperty<>(Viewport.atStartOf(opened.recording()));
        gain = new SimpleObjectProperty<>(opened.gain());
        // Added first, so that every other listener finds the viewport inside the new recording.
        choices.property().addListener((property, before, now) -> {
            if (!before.selection().span().equals(now.selection().span())) {
                spanBefore = before.selection().span();
            }
            if (!before.source().equals(now.source())) {
                move(view -> view.over(now.source().recording()));
                gain.set(now.source().gain().turned(gain.get().steps()));
            }
        });
    }

    /** A file as it was just opened. Its fingerprint is taken in the background, a moment after the first page. */
    public static Document of(Origin origin, Recording recording) {
        Document document = new Document(
                new DataSource.OnDisk(origin.file(), origin.options(), ""),
                Choices.fitting(Source.of(
                        recording,
                        Review.of(recording)
                                .withTimeZero(Epochs.haveAxes(recording) ? TimeZero.FILE : TimeZero.START))));
        document.fingerprint = CompletableFuture.supplyAsync(
                () -> Fingerprint.of(recording),
                CompletableFuture.delayedExecutor(FINGERPRINT_DELAY_S, TimeUnit.SECONDS));
        return document;
    }

    /** The recording on screen, which a simulation may have taken the place of. */
    public Recording recording() {
        return choices().source().recording();
    }

    /** Whether it began as a simulation, and so holds no file. */
    public boolean isSimulated() {
        return data == null;
    }

    /** Releases the file. */
    public void close() {
        fingerprint.cancel(false);
        Optional.ofNullable(opened.before())
                .map(Choices::source)
                .orElse(opened)
                .recording()
                .close();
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
        return data instanceof DataSource.OnDisk file
                ? Optional.of(new Origin(file.path(), file.options()))
                : Optional.empty();
    }

    /** The file or the sample beneath it. It may have to take the fingerprint, so it is not for the FX thread. */
    DataSource data() {
        if (data instanceof DataSource.OnDisk file && file.fingerprint().isEmpty()) {
            return new DataSource.OnDisk(
                    file.path(),
                    file.options(),
                    fingerprint.isDone() && !fingerprint.isCompletedExceptionally()
                            ? fingerprint.join()
                            : Fingerprint.of(opened.recorded()));
        }
        return Objects.requireNonNull(data);
    }

    /** Protects the recording and all that is read with it from being replaced. */
    public Overwrites inputs() {
        Overwrites inputs = new Overwrites();
        origin().ifPresent(origin -> inputs.reading(origin.file(), origin.options()));
        return inputs;
    }

    public Optional<Path> workspaceFile() {
        return Optional.ofNullable(workspaceFile);
    }

    /** Notes the workspace file, and the choices that it holds; either is null if there is none. */
    public void markSaved(@Nullable Path file, @Nullable Choices choicesInIt) {
        workspaceFile = file;
        saved = choicesInIt;
    }

    /** Playing with a sample or a simulation counts as work only once it has been saved or annotated. */
    public boolean hasUnsavedWork() {
        Source source = choices().source();
        return !choices().equals(saved)
                && (saved == null
                        || origin().isPresent()
                        || workspaceFile != null
                        || !source.review().equals(Review.of(source.recorded())));
    }

    public ObjectProperty<CompareView> compareView() {
        return compareView;
    }

    public ObjectProperty<GlmView> glmView() {
        return glmView;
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

    /** Brings a tab to the front, and back into sight if the traces had the window to themselves. */
    public void show(Page tab) {
        page.set(tab);
        tracesOnly.set(false);
    }

    /** Whether the tabs are put away, to leave their room to the traces. */
    public BooleanProperty tracesOnly() {
        return tracesOnly;
    }

    /** Set when a mark has just been made, and cleared by the view that then asks for its name. */
    public BooleanProperty naming() {
        return naming;
    }

    public ObjectProperty<CourseView> courseView() {
        return courseView;
    }

    /** The span that was selected before the present one. */
    public Span spanBefore() {
        return spanBefore;
    }

    public ObjectProperty<Display> display() {
        return display;
    }

    /** Whether the traces' rows are about half their usual height. */
    public BooleanProperty denseRows() {
        return denseRows;
    }

    /** The annotation that was last gone to. */
    public ObjectProperty<Optional<Annotation>> annotation() {
        return annotation;
    }

    /** Whether the map blanks the cells that are not significant. */
    public BooleanProperty blankRest() {
        return blankRest;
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
