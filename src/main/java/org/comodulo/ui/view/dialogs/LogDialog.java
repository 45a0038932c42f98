package org.comodulo.ui.view.dialogs;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.comodulo.io.ErrorLog;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.view.controls.Widgets;

/** Shows the log of internal errors, to be read and copied into a report. */
public final class LogDialog extends Dialog<ButtonType> {
    public LogDialog(ErrorLog log, Jobs jobs) {
        setTitle("Log");
        initModality(Modality.NONE);
        TextArea text = new TextArea();
        text.setId("log-text");
        text.setAccessibleText("The log");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefSize(760, 380);
        Label place = Widgets.paragraph(
                "The log is kept in " + log.file()
                        + ". It holds versions and stack traces, and nothing from your recordings.",
                Styles.TEXT_MUTED);
        place.setPrefWidth(760);
        getDialogPane().setContent(new VBox(8, text, place));
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);
        getDialogPane().getButtonTypes().addAll(copy, ButtonType.CLOSE);
        getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.getText()));
            event.consume();
        });
        jobs.<String>start(null, work -> log.text(), outcome -> {
            if (outcome instanceof Jobs.Done<String> done) {
                text.appendText(
                        done.value().isEmpty()
                                ? "No internal error has been recorded.\n\n" + ErrorLog.versions()
                                : done.value());
            } else if (outcome instanceof Jobs.Failed<String> failed) {
                text.setText(failed.message());
            }
        });
    }
}
