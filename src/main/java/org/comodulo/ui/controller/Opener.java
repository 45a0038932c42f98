package org.comodulo.ui.controller;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.simulate.Sample;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Origin;
import org.comodulo.ui.model.Preferences;
import org.comodulo.ui.model.Source;
import org.jspecify.annotations.Nullable;

/** Opens recordings in the background. One that fails leaves the open recording as it was. */
public final class Opener {
    private final AppState app;
    private final Jobs jobs;
    private final Prompts prompts;
    private Jobs.@Nullable Handle opening;

    public Opener(AppState app, Jobs jobs, Prompts prompts) {
        this.app = app;
        this.jobs = jobs;
        this.prompts = prompts;
    }

    public void choose() {
        prompts.fileToOpen().ifPresent(this::open);
    }

    public void open(Path file) {
        open(new Origin(file.toAbsolutePath().normalize(), ImportOptions.withDefaults()));
    }

    public void open(Sample sample) {
        load(
                sample.title(),
                () -> document(sample.open(), null, choices -> choices.withBands(sample.slow(), sample.fast())),
                failed -> app.problem().set(failed.message()));
    }

    /** Reads the open file again, with other choices. */
    public void reopen() {
        app.document().get().flatMap(Document::origin).ifPresent(origin -> ask(origin, null));
    }

    /** Shows a document that needed no file, and drops any that is still being opened. */
    void show(Document document) {
        Optional.ofNullable(opening).ifPresent(Jobs.Handle::cancel);
        replace(Optional.of(document));
    }

    public void close() {
        replace(Optional.empty());
    }

    private void open(Origin origin) {
        load(
                String.valueOf(origin.file().getFileName()),
                () -> document(Recordings.open(origin.file(), origin.options()), origin, choices -> choices),
                failed -> {
                    if (failed.cause() instanceof MissingChoiceException missing) {
                        ask(
                                missing.choice() == MissingChoiceException.Choice.RATE
                                        ? withRateGivenLastTime(origin)
                                        : origin,
                                missing);
                    } else {
                        app.problem().set(failed.message());
                    }
                });
    }

    /** The remembered rate is only offered: the file may have been replaced since. */
    private Origin withRateGivenLastTime(Origin origin) {
        return app.preferences().get().recent().stream()
                .filter(recent -> recent.file().equals(origin.file()))
                .flatMap(recent -> Stream.ofNullable(recent.rateHz()))
                .filter(rateHz -> rateHz > 0 && Double.isFinite(rateHz))
                .findFirst()
                .map(rateHz -> new Origin(origin.file(), origin.options().withRateHz(rateHz)))
                .orElse(origin);
    }

    private void ask(Origin origin, @Nullable MissingChoiceException missing) {
        prompts.importOptions(origin, missing, options -> open(new Origin(origin.file(), options)));
    }

    private static Document document(Recording recording, @Nullable Origin origin, UnaryOperator<Choices> adjust) {
        try {
            if (recording.channel("#1").endS() <= 0) {
                throw new BadInputException(recording.name() + " holds no samples. Open another file.");
            }
            return new Document(origin, adjust.apply(Choices.fitting(Source.of(recording))));
        } catch (RuntimeException e) {
            recording.close();
            throw e;
        }
    }

    private void load(String name, Supplier<Document> read, Consumer<Jobs.Failed<Document>> onFailure) {
        if (opening != null) {
            opening.cancel();
        }
        app.problem().set("");
        AtomicReference<@Nullable Document> made = new AtomicReference<>();
        opening = jobs.start(
                "Opening " + name,
                work -> {
                    Document document = read.get();
                    made.set(document);
                    return document;
                },
                outcome -> {
                    if (outcome instanceof Jobs.Done<Document> done) {
                        replace(Optional.of(done.value()));
                        done.value().origin().ifPresent(this::remember);
                    } else if (outcome instanceof Jobs.Failed<Document> failed) {
                        onFailure.accept(failed);
                    } else {
                        Optional.ofNullable(made.get()).ifPresent(Document::close);
                    }
                });
    }

    private void remember(Origin origin) {
        app.preferences()
                .set(app.preferences()
                        .get()
                        .withRecent(new Preferences.Recent(
                                origin.file(), origin.options().rateHz())));
    }

    private void replace(Optional<Document> next) {
        Optional<Document> last = app.document().get();
        app.document().set(next);
        app.status().set("");
        app.comparing().set(false);
        last.ifPresent(Document::close);
    }
}
