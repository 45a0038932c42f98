package org.comodulo.ui;

import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.ChannelType;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import java.util.List;
import org.comodulo.ui.model.Page;
import org.comodulo.recording.Recording;
import org.comodulo.ui.model.Source;
import org.comodulo.recording.Span;
import org.junit.jupiter.api.Test;
import org.comodulo.testing.TestSignals;
import javafx.scene.control.TextField;
import java.util.concurrent.TimeoutException;
import static org.assertj.core.api.Assertions.assertThat;

class StatesDialogTest {
@Test void aRuleIsPreviewedAndAddedAsOneStepAndItsStateIsAnalysed() throws TimeoutException {
Recording recording = new Recording("maze", "test", List.of(Channel.of("CA1", 500, TestSignals.thetaGamma(500, 20, 1)), Channel.of("speed", 10, TestSignals.sampled(10, 20, timeS -> timeS >= 5 && timeS < 15 ? 12 : 0)).withType(ChannelType.MISC)), List.of(), List.of(), () -> {});
try (WindowDriver window = new WindowDriver()) {
Document document = new Document(null, Choices.usual(Source.of(recording)));
document.tabs().page().set(Page.REVIEW);
window.robot.interact(() -> window.app.recordings().add(document)); window.settle();
window.click("#make-states");
for (String threshold : List.of("-1", "20", "-1", "5")) { window.robot.interact(() -> window.robot.lookup("#rule-threshold").queryAs(TextField.class).setText(threshold)); window.settle(); }
assertThat(window.text("rule-outcome")).isEqualTo("The rule finds 10 s in 1 bout, 50% of the recording. Its signal runs from 0 to 12.");
window.robot.interact(() -> window.robot.lookup("#rule-add").queryButton().fire()); window.settle();
assertThat(document.choices().recording().annotations()).containsExactly(new Annotation(5, 10, "running"));

window.robot.interact(() -> window.robot.lookup("#state").<String>queryComboBox().setValue("running")); window.settle();
assertThat(window.choices().selection().phase().badSpans()).containsExactly(new Span(0, 5), new Span(15, 20));

window.robot.interact(() -> { document.choices().history().undo(); document.choices().history().undo(); });
assertThat(document.choices().recording().annotations()).isEmpty();
assertThat(document.choices().history().canUndo()).isFalse(); } }
}
