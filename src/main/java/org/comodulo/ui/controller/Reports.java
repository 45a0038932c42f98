package org.comodulo.ui.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.comodulo.plot.export.Article;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.report.ReportFiles;
import org.comodulo.report.StudyReport;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.timecourse.CourseResults;

/** Saves or prints the report on a document, or copies its methods. The analyses run in the background, as each tab would run them. */
final class Reports {
    /** A report that is ready to print, and whether a viewer has taken it. */
    private record Printed(Path file, boolean shown) {}

    private final AppState app;
    private final Prompts prompts;
    private final Exporter exporter;

    Reports(AppState app, Prompts prompts, Exporter exporter) {
        this.app = app;
        this.prompts = prompts;
        this.exporter = exporter;
    }

    /** The channels are ranked if the user has turned to the ranking or given it a baseline: on many channels it is slow. */
    private static StudyReport.Request request(Document document) {
        Choices now = document.choices();
        Span baseline = now.course().baseline();
        return new StudyReport.Request(
                now.source().recording(),
                now.selection(),
                now.slow(),
                now.fast(),
                now.map(),
                now.settingsOn(Document.Page.COMODULOGRAM),
                now.source().describe(new Provenance(Map.of(), List.of())),
                now.settingsOn(Document.Page.SURFACES),
                now.glm().interval(),
                now.shape().settings(),
                document.recording().channels().size() > 1
                                && (baseline != null || document.courseView().get() == CourseView.CHANNELS)
                        ? new StudyReport.Ranked((slow, fast) -> CourseResults.overChannels(now), baseline)
                        : null);
    }

    /** Writes the chosen file and, beside it, the other of PDF and HTML. */
    void save(Document document) {
        StudyReport.Request request = request(document);
        exporter.save("report", "html", "Writing", (path, work) -> {
            Article report = StudyReport.of(request, work);
            work.checkpoint();
            return path + " and " + ReportFiles.writeBoth(report, path).getFileName();
        });
    }

    /** Hands the PDF to the system's viewer, which has the printers. */
    void print(Document document) {
        StudyReport.Request request = request(document);
        String name = exporter.fileName("report", "pdf");
        exporter.run(
                "Writing the report to print",
                work -> {
                    Article report = StudyReport.of(request, work);
                    work.checkpoint();
                    Path file = temporary(name);
                    report.writePdf(file);
                    return new Printed(file, prompts.showInViewer(file));
                },
                printed -> {
                    if (printed.shown()) {
                        app.status()
                                .set("Print the report from your PDF viewer, which has been given " + printed.file());
                    } else {
                        app.problem()
                                .set(
                                        "No PDF viewer could be started. The report is at " + printed.file()
                                                + " until Comodulo closes. Print it from there, or keep it with File > Save report.");
                    }
                });
    }

    /** A file in a folder of the user's own, both removed on exit. */
    private static Path temporary(String name) {
        try {
            Path folder = Files.createTempDirectory("comodulo-print");
            folder.toFile().deleteOnExit();
            folder.resolve(name).toFile().deleteOnExit();
            return folder.resolve(name);
        } catch (IOException e) {
            throw new BadInputException(
                    "The temporary folder cannot be written to. Use File > Save report, and print that PDF.", e);
        }
    }

    void copyMethods(Document document) {
        StudyReport.Request request = request(document);
        exporter.copyText(
                "Writing the methods",
                work -> StudyReport.methods(request, work),
                "Copied the methods paragraph and its references");
    }
}
