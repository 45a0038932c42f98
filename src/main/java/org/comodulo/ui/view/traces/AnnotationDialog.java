package org.comodulo.ui.view.traces;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Widgets;

/** Asks for the text and the times of a new annotation, over the traces. */
final class AnnotationDialog extends Dialog<ButtonType> {
    private final GridPane form = new GridPane(8, 6);

    AnnotationDialog(double onsetS, double endS, Consumer<Annotation> add) {
        setTitle("Add an annotation");
        TextField text = field("new-annotation-text", "Text", "");
        TextField onset = field("new-annotation-onset", "Onset (s)", Numbers.format(onsetS, 10));
        TextField duration = field("new-annotation-duration", "Duration (s)", "0");
        Label problem = Widgets.paragraph(
                "A text that starts with BAD leaves its duration out of the analyses.", Styles.TEXT_MUTED);
        problem.setId("new-annotation-problem");
        problem.setMinHeight(34);
        problem.setPrefWidth(340);
        getDialogPane().setContent(new VBox(8, form, problem));
        ButtonType confirm = new ButtonType("Add", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        getDialogPane().lookupButton(confirm).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                Annotation note = new Annotation(
                        Form.parseNumber(onset.getText()),
                        Form.parseNumber(duration.getText()),
                        text.getText().strip());
                if (note.text().isEmpty() || note.durationS() < 0 || note.onsetS() < 0 || note.onsetS() > endS) {
                    throw new BadInputException("An annotation needs a text, an onset from 0 to " + Numbers.format(endS)
                            + " s, and a duration of 0 or more.");
                }
                add.accept(note);
            } catch (BadInputException e) {
                problem.setText(e.getMessage());
                problem.getStyleClass().setAll("label", Styles.DANGER);
                event.consume();
            }
        });
        setOnShown(event -> Platform.runLater(text::requestFocus));
    }

    private TextField field(String id, String name, String value) {
        TextField field = new TextField(value);
        field.setId(id);
        field.setAccessibleText(name);
        GridPane.setHgrow(field, Priority.ALWAYS);
        Label label = Widgets.label(name, Styles.TEXT_MUTED);
        label.setLabelFor(field);
        form.addRow(form.getRowCount(), label, field);
        return field;
    }
}
