package org.comodulo.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.coupling.Selection;
import org.comodulo.io.Annotations;
import org.comodulo.io.Hypnogram;
import org.comodulo.io.RecordingExport;
import org.comodulo.io.bids.EventsFile;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Origin;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.Source;

/** Changes the montage, the bad channels and the annotations. Each change is one step to undo. */
public final class Reviews {

    private final AppState app;
    private final Jobs jobs;
    private final Prompts prompts;
    private final Exporter exporter;
    private long montagesAsked;

    public Reviews(AppState app, Jobs jobs, Prompts prompts, Exporter exporter) {
        this.app = app;
        this.jobs = jobs;
        this.prompts = prompts;
        this.exporter = exporter;
    }

    /** A change that keeps the montage, and so needs nothing read. */
    public void change(ChoiceModel choices, UnaryOperator<Review> change) {
        try {
            choices.change(now -> reviewed(now, change));
            app.problem().set("");
        } catch (BadInputException e) {
            app.problem().set(e.getMessage());
        }
    }

    private static Choices reviewed(Choices now, UnaryOperator<Review> change) {
        return now.reviewed(now.source()
                .reviewed(change.apply(now.source().review())
                        .withoutLostState(now.source().recorded())));
    }

    /** Forms the montage in the background, since the traces' gain is fitted to it. Only the last one asked for is used. */
    public void useMontage(ChoiceModel choices, Montage montage, Runnable onFailure) {
        Source before = choices.get().source();
        long asked = ++montagesAsked;
        jobs.<Source>startFor(
                choices,
                "Forming the montage",
                work -> before.reviewed(before.review().withMontage(montage)).refitted(),
                outcome -> {
                    if (asked != montagesAsked) {
                        return;
                    }
                    if (outcome instanceof Jobs.Done<Source> done
                            && choices.get().source().equals(before)) {
                        app.problem().set("");
                        choices.change(now -> now.reviewed(done.value()));
                        return;
                    }
                    if (outcome instanceof Jobs.Failed<Source> failed) {
                        app.problem().set(failed.message());
                    }
                    onFailure.run();
                });
    }

    /** Annotates the selected span, and shows the new annotation to be named. A bad span has nothing left to analyse, so the one before it is selected again. */
    void markSpan(Document document, String text) {
        Span span = document.choices().get().selection().span();
        Annotation note = new Annotation(span.fromS(), span.durationS(), text);
        Span next = note.isBad()
                        && document.choices().spanBefore().fromS()
                                < document.choices().recording().durationS()
                ? document.choices().spanBefore()
                : span;
        document.choices()
                .change(now ->
                        reviewed(now, review -> review.adding(List.of(note))).withSpan(next));
        document.traces().annotation().set(Optional.of(note));
        document.tabs().show(Page.REVIEW);
        document.traces().naming().set(!note.isBad());
    }

    /** Goes to the next annotation, or with -1 the one before. */
    static void step(Document document, int by) {
        List<Annotation> all = document.choices().recording().annotations();
        Span page = document.traces().viewport().get().page();
        int at = document.traces()
                .annotation()
                .get()
                .filter(note -> note.onsetS() >= page.fromS() && note.onsetS() <= page.toS())
                .map(all::indexOf)
                .orElse(-1);
        int before =
                (int) all.stream().filter(note -> note.onsetS() < page.fromS()).count();
        int next = at >= 0 ? at + by : by > 0 ? before : before - 1;
        if (next >= 0 && next < all.size()) {
            document.traces().jumpTo(all.get(next));
        }
    }

    void importAnnotations(Document document) {
        prompts.fileToOpen().ifPresent(file -> add(app, jobs, document, file));
    }

    /** Reads a file of annotations in the background, and adds them. */
    static void add(AppState app, Jobs jobs, Document document, Path file) {
        Optional<Origin> origin = document.origin();
        jobs.<Annotations>startFor(
                document.choices(),
                "Reading " + file.getFileName(),
                work -> Annotations.read(
                        file,
                        origin.map(Origin::file).orElse(null),
                        origin.map(own -> own.options().encoding()).orElse(null)),
                outcome -> {
                    if (outcome instanceof Jobs.Done<Annotations> done) {
                        add(app, document.choices(), done.value());
                        document.tabs().show(Page.REVIEW);
                    } else if (outcome instanceof Jobs.Failed<Annotations> failed) {
                        app.problem().set(failed.message());
                    }
                });
    }

    /** Adds annotations that were read, and says how many and what was odd about them. */
    private static void add(AppState app, ChoiceModel choices, Annotations read) {
        List<Annotation> notes = read.found();
        int before = choices.recording().annotations().size();
        choices.change(now -> reviewed(now, review -> review.adding(notes)));
        long outside = notes.stream()
                .filter(note -> note.onsetS() > choices.recording().durationS() || note.onsetS() + note.durationS() < 0)
                .count();
        app.status()
                .set("Added " + (choices.recording().annotations().size() - before) + " of " + notes.size()
                        + " annotations");
        app.problem()
                .set(Stream.concat(
                                read.warnings().stream().map(Warning::message),
                                Stream.of(
                                                outside
                                                        + " of these annotations lie outside the recording. If they belong to another one, undo.")
                                        .filter(text -> outside > 0))
                        .collect(Collectors.joining(" ")));
    }

    /**
     * Reads a hypnogram in the background, and adds its stages.
     *
     * @param epoch the length of an epoch in seconds, as it was typed
     * @param read is run just before the stages are added
     */
    public void addHypnogram(ChoiceModel choices, Path file, String epoch, Runnable read, Consumer<String> refused) {
        Optional<Origin> origin = app.document().get().flatMap(Document::origin);
        double recordingS = choices.recording().durationS();
        jobs.<Annotations>startFor(
                choices,
                "Reading " + file.getFileName(),
                work -> Hypnogram.read(
                        file,
                        OptionalDouble.of(Texts.number(epoch)),
                        recordingS,
                        origin.map(Origin::file).orElse(null),
                        origin.map(own -> own.options().encoding()).orElse(null)),
                outcome -> {
                    if (outcome instanceof Jobs.Done<Annotations> done) {
                        read.run();
                        add(app, choices, done.value());
                    } else if (outcome instanceof Jobs.Failed<Annotations> failed) {
                        refused.accept(failed.message());
                    }
                });
    }

    void exportAnnotations(Document document) {
        List<Annotation> notes = document.choices().recording().annotations();
        exporter.save("events", "tsv", path -> EventsFile.write(path, notes));
    }

    /** Saves the selected span of every usable channel of the montage, or of the selected channels alone. */
    void exportSelection(Document document, boolean everyChannel) {
        Recording recording = document.choices().recording();
        Selection selection = document.choices().get().selection();
        List<Channel> channels = everyChannel
                ? recording.channels().stream()
                        .filter(channel -> channel.defect() == null)
                        .toList()
                : Stream.of(selection.phase(), selection.amplitude()).distinct().toList();
        exporter.save(
                "selection",
                "edf",
                path -> RecordingExport.writeExcerpt(path, channels, recording.annotations(), selection.span()));
    }
}
