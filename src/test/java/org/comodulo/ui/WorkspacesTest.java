package org.comodulo.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.Measure;
import org.comodulo.dsp.Filter;
import org.comodulo.io.Table;
import org.comodulo.io.TableWriter;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.testing.CommandRun;
import org.comodulo.testing.TestSignals;
import org.comodulo.ui.controller.CommandText;
import org.comodulo.ui.model.Autosave;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CompareChoices;
import org.comodulo.ui.model.CompareView;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Snapshots;
import org.comodulo.workspace.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

class WorkspacesTest {

    @TempDir
    Path folder;

    private Path recording;
    private Path saved;
    private WindowDriver window;

    @BeforeEach
    void writeARecording() {
        recording = folder.resolve("it's $HOME.edf");
        saved = folder.resolve("work.comodulo");
        write(recording, 1);
    }

    private static void write(Path file, int seed) {
        EdfWriter.write(
                file,
                List.of(
                        Channel.of("=1+1", 500, TestSignals.thetaGamma(500, 12, seed)),
                        Channel.of("-a'; b", 500, TestSignals.pink(6000, 2)),
                        Channel.of("C", 500, TestSignals.pink(6000, 3))),
                List.of(new Annotation(9, 1, "BAD")));
    }

    @AfterEach
    void closeWindow() throws TimeoutException {
        window.close();
    }

    /** Opens the recording and moves nearly every choice off its default. */
    private void work() throws TimeoutException {
        window = new WindowDriver().quick();
        window.open(recording);
        Document document = window.document();
        window.robot.interact(() -> document.change(now -> {
            Choices reviewed = now.reviewed(now.source()
                    .reviewed(new Review(
                            Montage.parse("average"), List.of("C"), List.of(new Annotation(5, 0.5, "BAD")))));
            return reviewed.withAmplitudeChannel(reviewed.source().recording().channel("#2"))
                    .withSpan(new Span(1 / 3.0, 11.7))
                    .withSettings(now.settings()
                            .withFilter(Filter.of(Filter.Kind.FIR))
                            .withSeed(-7)
                            .withSurrogates(19))
                    .changedOn(Document.Page.SURFACES, old -> old.withSurrogates(19))
                    .changedOn(Document.Page.TIME_COURSE, old -> old.withSurrogates(0))
                    .withMap(now.map()
                            .withGrids(new Grid(6, 10, 2), new Grid(60, 100, 20))
                            .withMeasure(Measure.PLV))
                    .withShape(now.shape().withThresholdPercent(25).withCompared(Optional.of(new Span(1, 4))));
        }));
        window.settle();
    }

    /** Linux lists the files that this process has open. */
    private static Optional<Path> handleOn(Path file) throws IOException {
        for (File handle : Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
            if (handle.getCanonicalFile().equals(file.toFile().getCanonicalFile())) {
                return Optional.of(handle.toPath());
            }
        }
        return Optional.empty();
    }

    private Table numbers(String figure) {
        return window.shown(figure).figure().numbers();
    }

    @Test
    void closingAsksAndAReopenedWorkspaceGivesTheSameNumbersEvenIfItsRecordingMoved()
            throws TimeoutException, IOException {
        work();
        Table map = numbers("map");
        Workspace before = WindowDriver.onFx(
                        () -> Snapshots.of(window.app.document().get().orElseThrow()))
                .get();
        window.choose("File", "Close");
        window.click("Cancel");
        Path other = Files.copy(recording, folder.resolve("other.edf"));
        window.open(other);
        Optional<Path> handle = handleOn(other);
        window.click("Cancel");
        if (OS.LINUX.isCurrentOs()) {
            assertThat(handle).isPresent();
            assertThat(handleOn(other)).isEmpty();
        }
        assertThat(window.choices().settings().seed()).isEqualTo(-7);
        window.chosenFile.set(saved);
        window.choose("File", "Close");
        window.click("Save workspace");
        assertThat(WindowDriver.onFx(() -> window.app.document().get())).isEmpty();

        window.open(saved);
        assertThat(numbers("map")).isEqualTo(map);
        assertThat(WindowDriver.onFx(
                                () -> Snapshots.of(window.app.document().get().orElseThrow()))
                        .get())
                .isEqualTo(before);

        Path moved = Files.move(recording, folder.resolve("moved.edf"));
        window.open(saved);
        assertThat(window.text("offer")).contains("no longer at");
        window.chosenFile.set(moved);
        window.click("#offer-accept");
        assertThat(numbers("map")).isEqualTo(map);
        assertThat(window.choices().source().recording().warnings()).isEmpty();

        write(recording, 9);
        window.open(saved);
        window.click("Don't save");
        assertThat(window.choices().source().recording().warnings())
                .extracting(Warning::code)
                .containsExactly("recording-changed");
    }

    @Test
    void aSimulationInsideARecordingIsKeptToo() throws TimeoutException {
        window = new WindowDriver().quick();
        window.open(recording);
        window.enter("span-to", "8");
        window.choose("Simulate", "A train of sharp waves, in the selected span");
        Table map = numbers("map");
        window.chosenFile.set(saved);
        window.choose("File", "Save workspace");
        window.open(saved);
        assertThat(numbers("map")).isEqualTo(map);
        window.click("#take-out");
        assertThat(window.choices().selection().phase().name()).isEqualTo("=1+1");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The command is quoted for a POSIX shell")
    void theCopiedCommandGivesTheNumbersOnScreen() throws TimeoutException, IOException {
        work();
        Map<Document.Page, String> figures = Map.of(
                Document.Page.COMODULOGRAM,
                "map",
                Document.Page.COUPLING,
                "measures",
                Document.Page.TIME_COURSE,
                "course");
        Document document = window.document();
        for (Document.Page page : List.of(
                Document.Page.COMODULOGRAM,
                Document.Page.COUPLING,
                Document.Page.SURFACES,
                Document.Page.TIME_COURSE,
                Document.Page.SHAPE,
                Document.Page.CHECK,
                Document.Page.REVIEW)) {
            window.robot.interact(() -> document.page().set(page));
            window.settle();
            String table = runCopied(document);
            if (figures.containsKey(page)) {
                assertThat(table).endsWith(TableWriter.toCsv(numbers(figures.get(page))));
            }
        }
    }

    @Test
    void workIsOfferedAgainAfterTheProcessIsKilled() throws IOException, InterruptedException, TimeoutException {
        Autosave autosave = new Autosave(folder.resolve("autosave"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dtestfx.headless=true",
                        "-Dtestfx.robot=glass",
                        "-Dprism.order=sw",
                        "-XX:+UseSerialGC",
                        "-Djavafx.animation.pulse=10",
                        "-Dheadless.geometry=1366x768-32",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CrashingWindow.class.getName(),
                        autosave.folder().toString(),
                        recording.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            WaitForAsyncUtils.waitFor(
                    90,
                    TimeUnit.SECONDS,
                    () -> Stream.ofNullable(autosave.folder().toFile().list())
                            .flatMap(Arrays::stream)
                            .anyMatch(name -> name.endsWith(".comodulo")));
            assertThat(autosave.orphan()).as("while its window runs").isEmpty();
        } finally {
            process.destroyForcibly().waitFor();
        }
        window = new WindowDriver(autosave);
        window.click("#offer-accept");
        assertThat(window.choices().source().recording().annotations()).contains(new Annotation(0, 12, "Marked"));
        window.waitUntil(() -> autosave.orphan().isEmpty());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The command is quoted for a POSIX shell")
    void theComparisonIsCopiedAndSavedToo() throws TimeoutException, IOException {
        Path file = folder.resolve("cued.edf");
        EdfWriter.write(
                file,
                List.of(Channel.of("x", 500, TestSignals.thetaGamma(500, 30, 1))),
                IntStream.range(1, 14)
                        .mapToObj(i -> new Annotation(2 * i, 1.5, i % 2 == 0 ? "left hand" : "rest"))
                        .toList());
        window = new WindowDriver().quick();
        window.open(file);
        Document document = window.document();
        window.robot.interact(() ->
                document.change(now -> now.withSettings(now.settings().withSurrogates(19))
                        .withMap(now.map().withGrids(new Grid(8, 10, 2), new Grid(60, 80, 20)))
                        .withCompare(now.compare()
                                .withTrials(0, "left hand")
                                .withTrials(1, "rest")
                                .withWindow(0, "-0.25:1.25"))));
        window.choose("Analysis", "Compare");
        for (CompareView view : CompareView.values()) {
            window.robot.interact(() -> document.compareView().set(view));
            assertThat(runCopied(document)).isNotEmpty();
        }
        CompareChoices chosen = window.choices().compare();
        window.chosenFile.set(saved);
        window.choose("File", "Save workspace");
        window.open(saved);
        assertThat(window.choices().compare()).isEqualTo(chosen);
    }

    /** Lets a real shell split the command, runs it, and returns the table that it writes. */
    private String runCopied(Document document) throws IOException {
        Process shell = new ProcessBuilder(
                        "sh", "-c", WindowDriver.onFx(() -> CommandText.of(document, "printf '%s\\n'")))
                .start();
        Path out = folder.resolve("copied.csv");
        CommandRun run = CommandRun.of(Stream.concat(
                        new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines(),
                        Stream.of("--out", out))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Files.readString(out);
    }
}
