package org.comodulo.ui.model;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.comodulo.io.TimeOfDay;
import org.comodulo.recording.Epochs;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.TimeZero;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Fingerprint;
import org.jspecify.annotations.Nullable;

/** An open recording, and everything that the user has chosen about it. A view gets only the parts that it needs. */
public final class Document {
    private static final int FINGERPRINT_DELAY_S = 2;

    private final Source opened;
    private final @Nullable DataSource data;
    private final long modifiedMs;
    private final ChoiceModel choices;
    private final TraceModel traces;
    private final TabModel tabs = new TabModel();
    private CompletableFuture<String> fingerprint = CompletableFuture.completedFuture("");
    private @Nullable Choices saved;
    private boolean stored;

    /** {@code data} is the file or the sample beneath it, and null for a simulation. */
    public Document(@Nullable DataSource data, Choices initial) {
        this.data = data;
        saved = initial;
        opened = initial.source();
        modifiedMs =
                data instanceof DataSource.OnDisk file ? file.path().toFile().lastModified() : 0;
        choices = new ChoiceModel(initial);
        traces = new TraceModel(choices);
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

    /** The same, with the time of day if the file gives it. */
    public static Document of(Origin origin, Recording recording, Optional<TimeOfDay> clock) {
        Document document = of(origin, recording);
        document.traces.setClock(clock);
        return document;
    }

    public ChoiceModel choices() {
        return choices;
    }

    public TraceModel traces() {
        return traces;
    }

    public TabModel tabs() {
        return tabs;
    }

    /** The name of the file or the sample beneath it, or else of its present simulation. */
    public String name() {
        return (data == null ? choices.get().source() : beneath()).recording().name();
    }

    private Source beneath() {
        return Optional.ofNullable(opened.before()).map(Choices::source).orElse(opened);
    }

    /** Whether it began as a simulation, and so holds no file. */
    public boolean isSimulated() {
        return data == null;
    }

    /** Releases the file. */
    public void close() {
        fingerprint.cancel(false);
        beneath().recording().close();
    }

    public Optional<Origin> origin() {
        return data instanceof DataSource.OnDisk file
                ? Optional.of(new Origin(file.path(), file.options()))
                : Optional.empty();
    }

    /** Whether both hold one sample, or one file that is read in the same way. */
    public boolean hasDataOf(Document other) {
        return data instanceof DataSource.Shipped
                ? data.equals(other.data)
                : origin().isPresent() && origin().equals(other.origin());
    }

    /** Whether its file was written to before the other was opened from it. */
    public boolean isOutdatedBy(Document other) {
        return modifiedMs != other.modifiedMs;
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

    /** Whether the open workspace's file holds it. */
    public boolean isStored() {
        return stored;
    }

    /** Notes whether a workspace's file holds it, and with which choices; null stands for choices that are nowhere saved. */
    public void markSaved(boolean inWorkspace, @Nullable Choices choicesInIt) {
        stored = inWorkspace;
        saved = choicesInIt;
    }

    /** Takes over the bands and settings of another recording. That is no unsaved work of this one. */
    void takeOver(Carried carried) {
        boolean wasSaved = choices.get().equals(saved);
        choices.change(carried::applyTo);
        tabs.arrange(carried.views());
        saved = wasSaved ? choices.get() : saved;
    }

    /** Playing with a sample or a simulation counts as work only once it has been saved or annotated. */
    public boolean hasUnsavedWork() {
        Source source = choices.get().source();
        return !choices.get().equals(saved)
                && (saved == null
                        || origin().isPresent()
                        || stored
                        || !source.review().equals(Review.of(source.recorded())));
    }
}
