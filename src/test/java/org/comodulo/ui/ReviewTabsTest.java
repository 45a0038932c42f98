package org.comodulo.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import org.comodulo.analysis.ResultWords;
import org.comodulo.analysis.glm.SurfaceFigure;
import org.comodulo.coupling.GlmModel;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Band;
import org.comodulo.plot.Range;
import org.comodulo.plot.scene.Camera;
import org.comodulo.recording.Span;
import org.comodulo.ui.controller.Exporter;
import org.comodulo.ui.model.Page;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Surfaces and Time course tabs, on the sample in which coupling spreads over the contacts. */
class ReviewTabsTest {
    private WindowDriver window;

    @BeforeEach
    void openTheSample() throws TimeoutException {
        window = new WindowDriver().quick();
        window.click("#sample-seizure");
        window.robot.interact(() -> window.app
                .document()
                .get()
                .orElseThrow()
                .choices()
                .change(now -> now.changedOn(Page.SURFACES, settings -> settings.withSurrogates(39))
                        .changedOn(Page.TIME_COURSE, settings -> settings.withSurrogates(39))));
    }

    @AfterEach
    void closeWindow() throws TimeoutException {
        window.close();
    }

    private SurfaceFigure surfaces() {
        return (SurfaceFigure) window.shown("surfaces").figure();
    }

    private void pick(String figure, double x, double y) throws TimeoutException {
        window.robot.clickOn(window.at(figure, x, y));
        window.settle();
    }

    @Test
    void theSurfacesTurnZoomAndSwitchOff() throws TimeoutException {
        window.click("Surfaces");
        assertThat(window.text("glm-headline")).matches("R_PAC [\\d.]+ \\[.*\\], p 0.025 .*R_AAC.*block intervals.*");
        window.robot.drag("#surfaces").dropBy(60, 20);
        window.settle();
        assertThat(surfaces().camera()).isEqualTo(Camera.USUAL.turned(30, 10));
        window.robot.scroll(2, VerticalDirection.UP);
        window.settle();
        // The headless robot turns the wheel the opposite way to a real one.
        assertThat(surfaces().camera().zoom()).isCloseTo(Math.pow(1.12, -2), within(1e-9));
        window.click("#show-phase");
        assertThat(surfaces().shown()).containsExactly(GlmModel.AMPLITUDE, GlmModel.FULL);
        window.click("Look from");
        window.click("Above");
        assertThat(surfaces().camera()).isEqualTo(Camera.FROM_ABOVE);
        window.robot.moveTo("#surfaces");
        assertThat(window.text("readout")).contains(" model: phase ");

        window.click("#view-checks");
        assertThat(window.shown("aic").figure().numbers().rows()).hasSize(27);
        assertThat(window.shown("gamma-fit").figure().title()).startsWith("Gamma fit");
        window.click("#view-conditions");
        window.enter("condition-0", "0-15");
        window.enter("condition-1", "20-50");
        window.settle();
        assertThat(window.text("glm-headline")).startsWith("Phase coupling differs");
    }

    @Test
    void aClickInAnyViewOfTheTimeCourseSelectsEverywhere(@TempDir Path folder) throws TimeoutException {
        window.click("Time course");
        pick("course", 31, 0.5);
        assertThat(window.choices().selection().span()).isEqualTo(new Span(25, 35));
        assertThat(window.shown("traces").frame().x()).isEqualTo(Range.of(25, 35));

        window.click("#view-channels");
        // Eight channels run downward from 7.
        pick("course-by-channel", 10, 5);
        assertThat(window.choices().selection())
                .isEqualTo(Selection.of(window.document().choices().recording().channel("G3"), new Span(5, 15)));
        window.robot.interact(() ->
                window.app.document().get().orElseThrow().choices().change(now -> now.withSpan(new Span(16, 28))));
        window.press(KeyCode.CONTROL, KeyCode.R);
        assertThat(window.text("course-headline"))
                .isEqualTo("Ranked by the rise in Tort MI from the baseline 0-11 s to the span 16-28 s. Not tested.");
        window.click("1.  G1");
        assertThat(window.choices().selection())
                .isEqualTo(Selection.of(window.document().choices().recording().channel("G1"), new Span(16, 28)));
        window.chosenFile.set(folder.resolve("ranking.csv"));
        window.click("#save-ranking");
        assertThat(window.offeredName.get()).isEqualTo("simulated-seizure-ranking.csv");
        assertThat(folder.resolve("ranking.csv"))
                .content()
                .contains("rankSpanS: [16.0, 28.0]", "rank,channel,baseline,mean,change,peak", "\n1,G1,");
        window.press(KeyCode.CONTROL, KeyCode.E);
        assertThat(WindowDriver.onFx(() -> window.robot
                        .lookup("#save-figure")
                        .<Exporter.Subject>queryComboBox()
                        .getValue()
                        .figure()
                        .title()))
                .isEqualTo("Channels over time");
        window.click("Cancel");

        window.click("#view-frequencies");
        pick("course-by-frequency", 40, 110);
        assertThat(List.of(window.choices().fast(), window.choices().selection().span()))
                .containsExactly(new Band(104, 116), new Span(35, 45));

        window.click("#view-pairs");
        pick("channel-pairs", 3, 6);
        assertThat(ResultWords.channels(window.choices().selection())).isEqualTo("phase of G2, amplitude of G4");
    }
}
