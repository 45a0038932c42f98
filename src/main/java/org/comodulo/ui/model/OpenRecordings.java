package org.comodulo.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.comodulo.io.Overwrites;
import org.jspecify.annotations.Nullable;

/**
 * The recordings that are open in the window, and the workspace file that holds them. The bands and settings go with
 * the user from one recording to the next. A simulation keeps its own, because they belong to its experiment.
 */
public final class OpenRecordings {
    private final ObservableList<Document> all = FXCollections.observableArrayList();
    private final ObservableList<Document> listed = FXCollections.unmodifiableObservableList(all);
    private final ReadOnlyObjectWrapper<Optional<Document>> front = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final OtherRecordings others = new OtherRecordings(all, front);
    private @Nullable Path workspaceFile;
    private @Nullable Carried carried;

    public ObservableList<Document> all() {
        return listed;
    }

    public ReadOnlyObjectProperty<Optional<Document>> front() {
        return front.getReadOnlyProperty();
    }

    /** What each recording's views may know of the rest. */
    public OtherRecordings others() {
        return others;
    }

    /**
     * Adds a recording and brings it to the front. A file that follows another starts with that one's bands and settings,
     * if its rate allows.
     */
    public void add(Document document) {
        leaveFront()
                .filter(last -> front.get().flatMap(Document::origin).isPresent()
                        && document.origin().isPresent()
                        && last.fits(document.choices().get().selection()))
                .ifPresent(document::takeOver);
        if (workspaceFile != null && document.origin().isPresent()) {
            document.markSaved(false, null);
        }
        all.add(document);
        front.set(Optional.of(document));
    }

    /** Brings an open recording to the front. */
    public void show(Document document) {
        leaveFront().filter(last -> isRecorded(document)).ifPresent(document::takeOver);
        front.set(Optional.of(document));
    }

    /** Brings the next recording of the list to the front, or with -1 the one before. */
    public void step(int by) {
        front.get().ifPresent(now -> show(all.get(Math.floorMod(all.indexOf(now) + by, all.size()))));
    }

    private Optional<Carried> leaveFront() {
        front.get().filter(OpenRecordings::isRecorded).ifPresent(leaving -> carried = Carried.from(leaving));
        return Optional.ofNullable(carried);
    }

    private static boolean isRecorded(Document document) {
        return document.choices().get().source().simulation() == null;
    }

    /** Puts a new reading of a file in the place of the old one. */
    public void replace(Document old, Document document) {
        if (!all.contains(old)) {
            add(document);
            return;
        }
        all.add(all.indexOf(old) + 1, document);
        leaveFront()
                .filter(last -> last.fits(document.choices().get().selection()))
                .ifPresent(document::takeOver);
        front.set(Optional.of(document));
        close(old);
    }

    /** Closes a recording. If the workspace's file holds it, the next save asks for a name, so that its marks are not lost from that file. */
    public void close(Document document) {
        int place = all.indexOf(document);
        if (place < 0) {
            return;
        }
        if (all.size() == 1) {
            replaceAll(List.of(), 0, null);
            return;
        }
        if (front.get().equals(Optional.of(document))) {
            show(all.get(place > 0 ? place - 1 : 1));
        }
        workspaceFile = document.isStored() ? null : workspaceFile;
        all.remove(document);
        document.close();
    }

    /** Closes everything, and shows these recordings, which come from a workspace's file unless that is null. */
    public void replaceAll(List<Document> documents, int inFront, @Nullable Path file) {
        List<Document> old = List.copyOf(all);
        workspaceFile = file;
        carried = null;
        all.setAll(documents);
        others.findMoved();
        front.set(documents.isEmpty() ? Optional.empty() : Optional.of(documents.get(inFront)));
        old.forEach(Document::close);
    }

    public Optional<Path> workspaceFile() {
        return Optional.ofNullable(workspaceFile);
    }

    /** Notes that a file holds these recordings with these choices. */
    public void markSaved(Path file, Map<Document, Choices> stored) {
        workspaceFile = all.containsAll(stored.keySet()) ? file : null;
        stored.forEach((document, choices) -> document.markSaved(true, choices));
    }

    /** Protects every recording, and all that is read with it, from being replaced. */
    public Overwrites inputs() {
        Overwrites inputs = new Overwrites();
        all.forEach(each -> each.origin().ifPresent(origin -> inputs.reading(origin.file(), origin.options())));
        all.forEach(
                each -> each.choices().get().source().review().layout().file().ifPresent(inputs::reading));
        return inputs;
    }

    public List<Document> unsaved() {
        return all.stream().filter(Document::hasUnsavedWork).toList();
    }
}
