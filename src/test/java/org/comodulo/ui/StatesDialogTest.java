package org.comodulo.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TextField;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.testing.TestSignals;
import org.comodulo.ui.model.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatesDialogTest {
    @Test
    void aRuleIsPreviewedAndAddedAsOneStepAndItsStateIsAnalysed(@TempDir Path folder) throws TimeoutException {
        Path file = folder.resolve("maze.edf");
        EdfWriter.write(
                file,
                List.of(
                        Channel.of("CA1", 500, TestSignals.thetaGamma(500, 20, 1)),
                        Channel.of(
                                "speed", 10, TestSignals.sampled(10, 20, timeS -> timeS >= 5 && timeS < 15 ? 12 : 0))),
                List.of());
        try (WindowDriver window = new WindowDriver()) {
            window.open(file);
            Document document = window.app.document().get().orElseThrow();
            window.click("Annotations");
            window.click("#make-states");
            window.robot.interact(() ->
                    window.robot.lookup("#rule-channel").<String>queryComboBox().setValue("speed"));
            for (String threshold : List.of("-1", "20", "5")) {
                window.robot.interact(() -> window.robot
                        .lookup("#rule-threshold")
                        .queryAs(TextField.class)
                        .setText(threshold));
                window.settle();
            }
            assertThat(window.text("rule-outcome"))
                    .startsWith("The rule finds 10 s in 1 bout, 50% of the recording.")
                    .endsWith(" to 12.");
            window.robot.interact(
                    () -> window.robot.lookup("#rule-add").queryButton().fire());
            window.settle();
            assertThat(document.choices().recording().annotations()).containsExactly(new Annotation(5, 10, "running"));

            window.robot.interact(
                    () -> window.robot.lookup("#state").<String>queryComboBox().setValue("running"));
            window.settle();
            assertThat(window.choices().selection().phase().badSpans())
                    .containsExactly(new Span(0, 5), new Span(15, 20));

            window.robot.interact(() -> {
                document.choices().history().undo();
                document.choices().history().undo();
            });
            assertThat(document.choices().recording().annotations()).isEmpty();
            assertThat(document.choices().history().canUndo()).isFalse();
        }
    }
}
