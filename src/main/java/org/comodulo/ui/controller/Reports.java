package org.comodulo.ui.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.comodulo.analysis.TransientRemoval;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.dsp.Work;
import org.comodulo.plot.export.Article;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.report.Report;
import org.comodulo.report.ReportFiles;
import org.comodulo.report.ReportPlan;
import org.comodulo.report.ReportSection;
import org.comodulo.report.ReviewReport;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.ChannelChoices;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.OtherRecording;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.Requests;
import org.comodulo.ui.model.Source;

/** Saves or prints the report on a recording. The analyses run in the background, as each tab would run them. */
final class Reports {
    /** A report that is ready to print, and whether a viewer has taken it. */
    private record Printed(Path file, boolean shown) {}

    private final AppState app;
    private final Prompts prompts;
    private final Exporter exporter;
    private Set<ReportSection> lastSections = Set.of();

    Reports(AppState app, Prompts prompts, Exporter exporter) {
        this.app = app;
        this.prompts = prompts;
        this.exporter = exporter;
    }

    /** Asks for the sections, and passes on the plan unless the user cancels. */
    private void plan(Document document, Consumer<ReportPlan> then) {
        Choices now = document.choices().get();
        CompareView compared = document.tabs().compareView().get();
        Optional<OtherRecording> other = app.recordings().others().chosenBy(document.choices());
        prompts.reportSections(offered(document), sections -> {
            lastSections = sections;
            then.accept(new ReportPlan(
                    now.source().recording(),
                    now.selection(),
                    now.values(),
                    now.source().preparation(),
                    now.source().describe(Provenance.NONE),
                    sections,
                    (section, values) -> Requests.of(section, now, compared, other)));
        });
    }

    /** The last choice of sections. At first the ranking is added only if the user has worked with it, since it is slow on many channels. */
    private Set<ReportSection> offered(Document document) {
        if (!lastSections.isEmpty()) {
            return lastSections;
        }
        Choices now = document.choices().get();
        Set<ReportSection> sections = new HashSet<>(ReportSection.STANDARD);
        if (now.source().recording().channels().size() > 1
                && (now.own().has(TimeCourseAnalysis.BASELINE)
                        || document.tabs().page().get() == Page.CHANNELS)) {
            sections.add(ReportSection.RANKING);
        }
        return sections;
    }

    /** Writes the chosen file and, beside it, the other of PDF and HTML. */
    void save(Document document) {
        plan(document, plan -> save("report", work -> Report.of(plan, work)));
    }

    void save(String title, Function<Work, Article> make) {
        exporter.save(title, "html", "Writing", (path, work) -> {
            Article report = make.apply(work);
            work.checkpoint();
            return path + " and " + ReportFiles.writeBoth(report, path).getFileName();
        });
    }

    /** Hands the PDF to the system's viewer, which has the printers. */
    void print(Document document) {
        plan(document, plan -> print("report", work -> Report.of(plan, work)));
    }

    void print(String title, Function<Work, Article> make) {
        String name = exporter.fileName(title, "pdf");
        exporter.run(
                "Writing the " + title + " to print",
                work -> {
                    Article report = make.apply(work);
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

    void saveReview(Document document) {
        save("review", review(document));
    }

    void printReview(Document document) {
        print("review", review(document));
    }

    private static Function<Work, Article> review(Document document) {
        Choices now = document.choices().get();
        Source source = now.source();
        return work -> ReviewReport.of(
                new ChannelChoices(now).ranking(),
                source.recording(),
                source.preparation(),
                source.describe(Provenance.NONE),
                TransientRemoval.none(),
                work);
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
}
