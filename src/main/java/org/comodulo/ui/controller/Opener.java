package org.comodulo.ui.controller;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Layout;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Preview;
import org.comodulo.io.Reading;
import org.comodulo.io.Recordings;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.simulate.Sample;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Offer;
import org.comodulo.ui.model.Origin;
import org.comodulo.ui.model.Preferences;
import org.comodulo.ui.model.Source;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.WorkspaceFile;
import org.jspecify.annotations.Nullable;

/** Opens recordings and workspaces in the background. One that fails leaves the open recording as it was. */
public final class Opener {

    /** Thrown out of the opening job when the file should not simply take the open one's place. */
    static final class Diverted extends RuntimeException {
        private final Runnable instead;

        Diverted(Runnable instead) {
            this.instead = instead;
        }
    }

    private final AppState app;
    private final Jobs jobs;
    private final Prompts prompts;
    private Jobs.@Nullable Handle opening;
    private Optional<Workspaces> workspaces = Optional.empty();

    public Opener(AppState app, Jobs jobs, Prompts prompts) {
        this.app = app;
        this.jobs = jobs;
        this.prompts = prompts;
    }

    /** From then on it opens workspaces too, and asks before unsaved work is replaced. */
    void useWorkspaces(Workspaces keeper) {
        workspaces = Optional.of(keeper);
    }

    public void choose() {
        prompts.fileToOpen().ifPresent(this::open);
    }

    public void open(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        workspaces
                .filter(keeper -> WorkspaceFile.isNamed(whole))
                .ifPresentOrElse(
                        keeper -> keeper.open(whole),
                        () -> open(new Origin(whole, ImportOptions.withDefaults()), false));
    }

    public void open(Sample sample) {
        load(
                sample.title(),
                work -> new Document(
                        new DataSource.Shipped(sample),
                        Choices.fitting(Source.of(sample.open())).withBands(sample.slow(), sample.fast())),
                document -> document.move(view -> view.showing(sample.page())));
    }

    /** Reads the open file again, with other choices. */
    public void reopen() {
        app.document().get().flatMap(Document::origin).ifPresent(origin -> ask(origin, null));
    }

    /** Shows a document that needed no file, and drops any that is still being opened. */
    void show(Document document, Consumer<Document> then) {
        Optional.ofNullable(opening).ifPresent(Jobs.Handle::cancel);
        replace(Optional.of(document), () -> then.accept(document));
    }

    public void close() {
        replace(Optional.empty(), () -> {});
    }

    /** Unless the user has confirmed the options, a reading that could well be another is shown first. */
    private void open(Origin origin, boolean confirmed) {
        load(
                String.valueOf(origin.file().getFileName()),
                work -> {
                    Preview found = Recordings.preview(origin.file(), origin.options());
                    try {
                        if (found.missing().isPresent()
                                || (!confirmed && (isAmbiguous(found.reading()) || isGarbled(found)))) {
                            throw new Diverted(() -> ask(
                                    confirmed ? origin : asLastTime(origin),
                                    found.missing().orElse(null)));
                        }
                        Recording recording = found.recording().orElseThrow();
                        if (recording.channels().isEmpty()
                                && !recording.annotations().isEmpty()) {
                            throw new Diverted(() -> offerAnnotations(recording, origin.file()));
                        }
                        if (recording.channel("#1").endS() <= 0) {
                            throw new BadInputException(recording.name() + " holds no samples. Open another file.");
                        }
                        return Document.of(origin, recording);
                    } catch (RuntimeException e) {
                        found.close();
                        throw e;
                    }
                },
                document -> remember(origin));
    }

    private static boolean isAmbiguous(Reading reading) {
        return (reading.variable().taken().isPresent()
                        && reading.variable().candidates().size() > 1)
                || (reading.layout().candidates().size() > 1
                        && reading.layout()
                                .taken()
                                .filter(layout -> layout != Layout.COLUMNS)
                                .isPresent());
    }

    private static boolean isGarbled(Preview found) {
        return found.recording().stream()
                .flatMap(recording -> recording.warnings().stream())
                .anyMatch(warning -> warning.code().equals("unknown-encoding"));
    }

    /** Remembered choices are only offered: the file may have been replaced since. */
    private Origin asLastTime(Origin origin) {
        return app.preferences().get().recent().stream()
                .filter(recent -> recent.file().equals(origin.file()))
                .findFirst()
                .map(recent -> new Origin(origin.file(), recent.options()))
                .orElse(origin);
    }

    private void offerAnnotations(Recording notes, Path file) {
        String opening = notes.name() + " holds " + notes.annotations().size() + " annotations and no signal. ";
        app.document()
                .get()
                .ifPresentOrElse(
                        document -> app.offer()
                                .set(Optional.of(new Offer(
                                        opening + "They can be added to "
                                                + document.recording().name() + ".",
                                        "Add them",
                                        () -> app.document()
                                                .get()
                                                .filter(document::equals)
                                                .ifPresent(same -> Reviews.add(app, jobs, same, file)),
                                        () -> {}))),
                        () -> app.problem().set(opening + "Open the recording that they belong to, then this file."));
    }

    private void ask(Origin origin, @Nullable MissingChoiceException missing) {
        prompts.importOptions(origin, missing, options -> open(new Origin(origin.file(), options), true));
    }

    void load(String name, Function<Work, Document> read, Consumer<Document> then) {
        if (opening != null) {
            opening.cancel();
        }
        app.problem().set("");
        AtomicReference<@Nullable Document> made = new AtomicReference<>();
        opening = jobs.start(
                "Opening " + name,
                work -> {
                    Document document = read.apply(work);
                    made.set(document);
                    return document;
                },
                outcome -> {
                    if (outcome instanceof Jobs.Done<Document> done) {
                        replace(Optional.of(done.value()), () -> then.accept(done.value()));
                    } else if (outcome instanceof Jobs.Failed<Document> failed
                            && failed.cause() instanceof Diverted diverted) {
                        diverted.instead.run();
                    } else if (outcome instanceof Jobs.Failed<Document> failed) {
                        app.problem().set(failed.message());
                    } else {
                        Optional.ofNullable(made.get()).ifPresent(Document::close);
                    }
                });
    }

    void remember(Origin origin) {
        app.preferences()
                .set(app.preferences().get().withRecent(new Preferences.Recent(origin.file(), origin.options())));
    }

    private void replace(Optional<Document> next, Runnable then) {
        Runnable swap = () -> {
            Optional<Document> last = app.document().get();
            app.document().set(next);
            app.status().set("");
            app.comparing().set(false);
            // What was offered for the last document has lapsed; recovery is offered before there is one.
            last.ifPresent(document -> {
                app.offer().set(Optional.empty());
                document.close();
            });
            then.run();
        };
        workspaces.ifPresentOrElse(keeper -> keeper.leave(swap, () -> next.ifPresent(Document::close)), swap);
    }
}
