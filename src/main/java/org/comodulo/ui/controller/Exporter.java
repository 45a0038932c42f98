package org.comodulo.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.comodulo.io.RecordingExport;
import org.comodulo.io.Table;
import org.comodulo.io.TableWriter;
import org.comodulo.plot.Figure;
import org.comodulo.plot.FigureFiles;
import org.comodulo.plot.Provenance;
import org.comodulo.plot.Zoom;
import org.comodulo.recording.Recording;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Origin;
import org.jspecify.annotations.Nullable;

/** Saves and copies figures and their numbers, in the background. */
public final class Exporter {
    private static final double COPY_DENSITY = 2;

    /** A figure as it stands on screen. */
    public record Subject(
            Figure figure,
            Provenance provenance,
            double width,
            double height,
            @Nullable Zoom zoom) {}

    private final AppState app;
    private final Jobs jobs;
    private final Prompts prompts;

    public Exporter(AppState app, Jobs jobs, Prompts prompts) {
        this.app = app;
        this.jobs = jobs;
        this.prompts = prompts;
    }

    public void saveImage(Subject subject) {
        Provenance provenance = subject.provenance();
        save(
                subject.figure().title(),
                "png",
                path -> FigureFiles.writePng(
                        path, subject.figure(), subject.width(), subject.height(), subject.zoom(), provenance));
    }

    public void saveNumbers(Subject subject) {
        save(
                subject.figure().title(),
                "csv",
                path -> FigureFiles.writeCsv(path, subject.figure().numbers(), subject.provenance()));
    }

    public void saveTable(String title, Supplier<Table> table, Provenance own) {
        Provenance provenance = provenance(own);
        save(title, "csv", path -> FigureFiles.writeCsv(path, table.get(), provenance));
    }

    public void saveRecording(Recording recording) {
        save(recording.name(), "edf", path -> RecordingExport.write(path, recording, List.of()));
    }

    public void copyImage(Subject subject) {
        Provenance provenance = subject.provenance();
        run(
                "Copying",
                () -> FigureFiles.renderForExport(
                        subject.figure(), subject.width(), subject.height(), COPY_DENSITY, subject.zoom(), provenance),
                picture -> {
                    WritableImage image = new WritableImage(picture.width(), picture.height());
                    image.getPixelWriter()
                            .setPixels(
                                    0,
                                    0,
                                    picture.width(),
                                    picture.height(),
                                    PixelFormat.getIntArgbPreInstance(),
                                    picture.pixels(),
                                    0,
                                    picture.width());
                    copy(content -> content.putImage(image), "Copied the figure");
                });
    }

    public void copyNumbers(Subject subject) {
        Provenance provenance = subject.provenance();
        run(
                "Copying",
                () -> TableWriter.toCsv(FigureFiles.withNotes(subject.figure().numbers(), provenance)),
                text -> copy(content -> content.putString(text), "Copied the numbers"));
    }

    private void copy(Consumer<ClipboardContent> fill, String done) {
        ClipboardContent content = new ClipboardContent();
        fill.accept(content);
        Clipboard.getSystemClipboard().setContent(content);
        app.status().set(done);
    }

    private Provenance provenance(Provenance own) {
        return app.document()
                .get()
                .map(document -> document.choices().source().describe(own))
                .orElse(own);
    }

    void save(String title, String extension, Consumer<Path> write) {
        String name = title.split("[,:]", 2)[0].toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        Optional<Path> source = app.document().get().flatMap(Document::origin).map(Origin::file);
        prompts.fileToSave(name + "." + extension, extension)
                .ifPresent(path -> run(
                        "Saving " + path.getFileName(),
                        () -> {
                            source.ifPresent(recording -> FigureFiles.refuseToReplace(recording, path));
                            write.accept(path);
                            return path;
                        },
                        saved -> app.status().set("Saved " + saved)));
    }

    private <R> void run(String title, Supplier<R> body, Consumer<R> then) {
        jobs.<R>start(title, work -> body.get(), outcome -> {
            if (outcome instanceof Jobs.Done<R> done) {
                then.accept(done.value());
            } else if (outcome instanceof Jobs.Failed<R> failed) {
                app.problem().set(failed.message());
            }
        });
    }
}
