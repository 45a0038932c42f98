package org.comodulo.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.comodulo.io.Overwrites;
import org.comodulo.study.RowCache;
import org.comodulo.study.Study;
import org.comodulo.study.StudyFile;
import org.comodulo.study.output.StudyOutput;

/** The study that is open in the window, with undo, and what has been measured for it. */
public final class StudyModel {
    private final History<Study> history;
    private RowCache cache;
    private Optional<Path> file;
    private Study saved;
    private Optional<StudyOutput> output = Optional.empty();
    private final Optional<Path> origin;

    /** {@code origin} is the table or the saved study that it came from, beside which its measurements are kept. */
    public StudyModel(Study study, Optional<Path> origin) {
        this.origin = origin;
        history = new History<>(study, each -> StudyModel.class);
        cache = new RowCache();
        saved = study;
        origin.ifPresent(this::keepBeside);
        file = origin.filter(StudyFile::isNamed);
    }

    private void keepBeside(Path path) {
        cache = cache.in(path.resolveSibling(RowCache.FOLDER));
    }

    public Study get() {
        return history.get();
    }

    public History<Study> history() {
        return history;
    }

    /** Applies a change as one step to undo. A choice that the changed table no longer allows is given up. */
    public void change(UnaryOperator<Study> change) {
        history.set(change.apply(get()).fitted(), null);
    }

    /** Tells the listener of the study now, and whenever it changes. */
    public void watch(Consumer<Study> listener) {
        listener.accept(get());
        history.property().addListener((property, before, now) -> listener.accept(now));
    }

    public RowCache cache() {
        return cache;
    }

    /** The file that holds it. */
    public Optional<Path> file() {
        return file;
    }

    /** Protects what it reads from being replaced. */
    public Overwrites inputs() {
        return get().inputs()
                .reading(origin.filter(path -> !StudyFile.isNamed(path)).orElse(null));
    }

    public void markSaved(Path path, Study study) {
        file = Optional.of(path);
        saved = study;
        keepBeside(path);
    }

    public boolean hasUnsavedWork() {
        return !saved.equals(get());
    }

    /** The result of the study as it stands, if that has been computed. */
    public Optional<StudyOutput> output() {
        return output.filter(found -> found.result().study().equals(get()));
    }

    public void setOutput(Optional<StudyOutput> found) {
        output = found;
    }
}
