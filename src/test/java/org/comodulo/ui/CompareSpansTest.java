package org.comodulo.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.coupling.Grid;
import org.comodulo.dsp.Work;
import org.comodulo.io.Table;
import org.comodulo.io.TableWriter;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.report.Report;
import org.comodulo.report.ReportPlan;
import org.comodulo.report.ReportSection;
import org.comodulo.testing.CommandRun;
import org.comodulo.testing.TestSignals;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.OtherRecording;
import org.comodulo.ui.model.Requests;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Compare tab on two spans, and on two open recordings. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The copied commands are split at spaces")
class CompareSpansTest {
    @TempDir
    Path folder;

    private WindowDriver window;

    private Path write(String name, double[] first, List<Annotation> notes) {
        Path file = folder.resolve(name);
        EdfWriter.write(
                file,
                List.of(Channel.of("G1", 500, first), Channel.of("G2", 500, TestSignals.pink(first.length, 5))),
                notes);
        return file;
    }

    @BeforeEach
    void openWindow() throws TimeoutException {
        window = new WindowDriver().quick();
    }

    @AfterEach
    void closeWindow() throws TimeoutException {
        window.close();
    }

    private void open(Path file) throws TimeoutException {
        window.open(file);
        window.change(now -> now.withMap(now.map().withGrids(new Grid(6, 10, 2), new Grid(60, 100, 20))));
    }

    private void assertTheCommandGives(String figure) throws TimeoutException, IOException {
        Path out = folder.resolve("copied.csv");
        String command = window.copied("Copy as command")
                .replace("java -jar comodulo.jar ", "")
                .replace("'", "");
        CommandRun run = CommandRun.of((Object[]) (command + " --out " + out).split(" ", -1));
        assertThat(run.exitCode()).as(command + "\n" + run.err()).isZero();
        assertThat(Files.readString(out))
                .endsWith(TableWriter.toCsv(window.shown(figure).figure().numbers()));
    }

    @Test
    void spansComeFromAnAnnotationOrFromDragging() throws TimeoutException, IOException {
        open(write(
                "onset.edf",
                DoubleStream.concat(
                                Arrays.stream(TestSignals.pink(5000, 1)),
                                Arrays.stream(TestSignals.thetaGamma(500, 10, 1)))
                        .toArray(),
                List.of(new Annotation(10, 0, "onset"))));
        window.click("Compare");
        assertThat(window.text("compare-headline")).startsWith("Choose two spans");
        window.click("#compare-offer-1");
        assertThat(window.text("compare-headline"))
                .startsWith("Coupling is stronger in ")
                .contains("in 1 of 2 channels");
        assertThat(window.shown("channel-map").provenance().lines())
                .contains("spansA: [[10.0, 20.0]]", "spansB: [[0.0, 10.0]]");

        window.drag("compare-strip", 0, 3);
        // B's end stops where A begins.
        window.drag("compare-strip", 6, 15);
        Span b = Span.parse(window.choices().own().get(CompareOptions.SPAN_B));
        assertThat(b.fromS()).isBetween(2.9, 3.1);
        assertThat(b.toS()).isEqualTo(10);
        assertTheCommandGives("channel-map");
        assertThat(window.copied("Copy methods paragraph")).contains("the time annotated \"onset\"", "Welch's t");
    }

    @Test
    void anotherRecordingIsUsedAsReviewedIsKeptInAWorkspaceAndIsFreedOnClosing() throws TimeoutException, IOException {
        open(write("before.edf", TestSignals.pink(6000, 1), List.of()));
        window.change(now -> now.reviewed(
                        now.source().reviewed(now.source().review().adding(List.of(new Annotation(5, 0.5, "BAD")))))
                .withSpan(new Span(1, 11)));
        open(write("during.edf", TestSignals.thetaGamma(500, 10, 1), List.of()));
        window.click("Compare");
        window.click("#compare-recordings");
        assertThat(window.shown("channel-map").provenance().lines())
                .contains("against: before.edf", "spansB: [[1.0, 11.0]]", "against.badSpans: [[5.0, 5.5]]");
        window.click("#view-comodulogram");
        assertTheCommandGives("difference-map");
        assertThat(window.copied("Copy methods paragraph")).contains("In the second recording, spans marked as bad");
        Table numbers = window.shown("difference-map").figure().numbers();
        assertThat(reportedSettings()).contains("against: before.edf");

        window.chosenFile.set(folder.resolve("both.comodulo"));
        window.choose("File", "Save workspace");
        window.choose("File", "Close all");
        Path moved = Files.createDirectory(folder.resolve("moved"));
        for (String name : List.of("both.comodulo", "before.edf", "during.edf")) {
            Files.move(folder.resolve(name), moved.resolve(name));
        }
        window.open(moved.resolve("both.comodulo"));
        assertThat(window.shown("difference-map").figure().numbers()).isEqualTo(numbers);

        WeakReference<Object> closed = WindowDriver.onFx(() -> new WeakReference<>(window.app
                .recordings()
                .all()
                .get(0)
                .choices()
                .recording()
                .channels()
                .get(0)
                .samples()));
        window.change(now -> now.withSettings(now.settings().withSeed(2)));
        window.click("#close-recording-1");
        assertThat(window.text("compare-headline")).isEqualTo("The recording that was condition B is no longer open.");
        window.click("#traces");
        window.waitUntil(() -> {
            ManagementFactory.getMemoryMXBean().gc();
            return closed.get() == null;
        });
    }

    private List<String> reportedSettings() {
        Choices now = window.choices();
        Optional<OtherRecording> other = WindowDriver.onFx(() -> window.app
                .recordings()
                .others()
                .chosenBy(window.app.document().get().orElseThrow().choices()));
        Set<ReportSection> sections = ReportSection.ALL.stream()
                .filter(section -> section.id().equals("compare"))
                .collect(Collectors.toSet());
        return Report.of(
                        new ReportPlan(
                                now.source().recording(),
                                now.selection(),
                                now.values(),
                                now.source().preparation(),
                                Provenance.NONE,
                                sections,
                                (section, values) -> Requests.of(section, now, CompareView.CHANNELS, other)),
                        Work.withDefaults())
                .provenance()
                .lines();
    }
}
