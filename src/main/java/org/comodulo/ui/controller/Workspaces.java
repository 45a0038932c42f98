package org.comodulo.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Overwrites;
import org.comodulo.recording.BadInputException;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Autosave;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Offer;
import org.comodulo.ui.model.Origin;
import org.comodulo.ui.model.Snapshots;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Workspace;
import org.comodulo.workspace.WorkspaceFile;
import org.jspecify.annotations.Nullable;

/** Saves and opens workspaces, keeps a copy of unsaved work, and asks before that work is dropped. */
public final class Workspaces {

    private static final Duration AUTOSAVE_DELAY = Duration.seconds(1);

    private final AppState app;
    private final Jobs jobs;
    private final Prompts prompts;
    private final Opener opener;
    private final Autosave autosave;
    private final PauseTransition pause = new PauseTransition(AUTOSAVE_DELAY);

    /** One thread, so that a copy is never written after it was cleared. */
    private final ExecutorService copier = Executors.newSingleThreadExecutor();

    public Workspaces(AppState app, Jobs jobs, Prompts prompts, Opener opener, Autosave autosave) {
        this.app = app;
        this.jobs = jobs;
        this.prompts = prompts;
        this.opener = opener;
        this.autosave = autosave;
        opener.useWorkspaces(this);
        pause.setOnFinished(event -> copy());
        app.document().addListener((property, before, now) -> {
            now.ifPresent(document -> document.history().property().addListener((choices, old, fresh) -> pause.play()));
            copy();
        });
    }

    private void copy() {
        Optional<Supplier<Workspace>> unsaved =
                app.document().get().filter(Document::hasUnsavedWork).map(Snapshots::of);
        if (!copier.isShutdown()) {
            copier.execute(() -> {
                try {
                    unsaved.map(Supplier::get).ifPresentOrElse(autosave::write, autosave::clear);
                } catch (BadInputException e) {
                    Platform.runLater(() -> app.status().set("No copy of unsaved work can be kept. " + e.getMessage()));
                }
            });
        }
    }

    /** Offers the work of a window that did not close properly. It stays on disk until it is restored or declined. */
    public void offerRecovery() {
        jobs.<Optional<Path>>start(null, work -> autosave.orphan(), outcome -> {
            if (outcome instanceof Jobs.Done<Optional<Path>> done) {
                done.value().ifPresent(file -> {
                    Runnable discard = () -> copier.execute(() -> file.toFile().delete());
                    app.offer()
                            .set(Optional.of(new Offer(
                                    "Comodulo did not close properly, and has a copy of the work that was not saved.",
                                    "Restore it",
                                    () -> open(file, null, document -> discard.run(), false),
                                    discard)));
                });
            }
        });
    }

    void open(Path file) {
        open(file, null, document -> opener.remember(new Origin(file, ImportOptions.withDefaults())), true);
    }

    private void open(Path file, @Nullable Path movedTo, Consumer<Document> then, boolean isSaved) {
        opener.load(
                String.valueOf(file.getFileName()),
                work -> {
                    Workspace saved = WorkspaceFile.read(file);
                    saved.file()
                            .map(DataSource.OnDisk::path)
                            .filter(path -> movedTo == null && Files.notExists(path))
                            .ifPresent(path -> {
                                throw new Opener.Diverted(() -> app.offer()
                                        .set(Optional.of(new Offer(
                                                "This workspace's recording is no longer at " + path + ".",
                                                "Find it…",
                                                () -> (String.valueOf(path.getFileName())
                                                                        .contains(".")
                                                                ? prompts.fileToOpen()
                                                                : prompts.folderToOpen())
                                                        .ifPresent(found -> open(file, found, then, isSaved)),
                                                () -> {}))));
                            });
                    Document document = Snapshots.restore(saved, movedTo, work);
                    document.markSaved(isSaved ? file : null, isSaved && movedTo == null ? document.choices() : null);
                    return document;
                },
                then);
    }

    /** Saves to the workspace's own file, asking for one if it has none or {@code elsewhere} is set. */
    void save(Document document, boolean elsewhere) {
        save(document, elsewhere, () -> {}, () -> {});
    }

    private void save(Document document, boolean elsewhere, Runnable then, Runnable otherwise) {
        Choices choices = document.choices();
        Overwrites inputs = document.inputs();
        Supplier<Workspace> snapshot = Snapshots.of(document);
        document.workspaceFile()
                .filter(file -> !elsewhere)
                .or(() -> prompts.fileToSave(
                        document.recording().name().replaceFirst("\\.[^.]*$", "") + "." + WorkspaceFile.EXTENSION,
                        WorkspaceFile.EXTENSION))
                .ifPresentOrElse(
                        file -> jobs.<Path>start(
                                null,
                                work -> {
                                    inputs.refuseInput(file);
                                    WorkspaceFile.write(file, snapshot.get());
                                    return file;
                                },
                                outcome -> {
                                    if (outcome instanceof Jobs.Failed<Path> failed) {
                                        app.problem().set(failed.message());
                                    }
                                    if (outcome instanceof Jobs.Done<Path>) {
                                        document.markSaved(file, choices);
                                        opener.remember(new Origin(file, ImportOptions.withDefaults()));
                                        app.status().set("Saved " + file);
                                        copy();
                                        then.run();
                                    } else {
                                        otherwise.run();
                                    }
                                }),
                        otherwise);
    }

    /** Goes on once the open document's work is saved or given up. */
    public void leave(Runnable then) {
        leave(then, () -> {});
    }

    /** The same; {@code stay} runs if the user cancels, or the work is not saved after all. */
    void leave(Runnable then, Runnable stay) {
        app.document()
                .get()
                .filter(Document::hasUnsavedWork)
                .ifPresentOrElse(
                        document -> prompts.unsavedWork(
                                document.recording().name(), () -> save(document, false, then, stay), then, stay),
                        then);
    }

    /** Removes the copy: the window is closing with the user's consent. */
    public void close() {
        pause.stop();
        if (!copier.isShutdown()) {
            copier.execute(autosave::clear);
            copier.shutdown();
        }
    }
}
