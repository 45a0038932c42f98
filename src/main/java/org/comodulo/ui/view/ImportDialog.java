package org.comodulo.ui.view;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Layout;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.TimeScale;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.model.Origin;
import org.jspecify.annotations.Nullable;

/** Asks for what a file does not say about itself: its sampling rate, variable, layout or time unit. */
final class ImportDialog extends Dialog<ImportOptions> {
    private static final double WIDTH = 420;

    private final TextField rate = new TextField();
    private final ComboBox<String> variable = new ComboBox<>();
    private final ComboBox<Optional<Layout>> layout = optional(Layout.values(), ImportDialog::describe);
    private final ComboBox<Optional<TimeScale>> timeScale = optional(TimeScale.values(), ImportDialog::describe);
    private final GridPane form = new GridPane();
    private final MissingChoiceException.@Nullable Choice needed;

    ImportDialog(Origin soFar, @Nullable MissingChoiceException missing) {
        needed = missing == null ? null : missing.choice();
        ImportOptions given = soFar.options();
        setTitle("Open " + soFar.file().getFileName());
        rate.setId("import-rate");
        rate.setText(Optional.ofNullable(given.rateHz())
                .map(hz -> Numbers.format(hz, 12))
                .orElse(""));
        rate.setPromptText(needed == MissingChoiceException.Choice.RATE ? "such as 1000" : "as in the file");
        variable.setEditable(needed != MissingChoiceException.Choice.VARIABLE);
        variable.setPromptText(variable.isEditable() ? "the evident one" : "choose one");
        variable.getItems().addAll(missing != null && !variable.isEditable() ? missing.candidates() : List.of());
        variable.setValue(given.variable());
        layout.setValue(Optional.ofNullable(given.layout()));
        timeScale.setValue(Optional.ofNullable(given.timeScale()));
        form.setHgap(10);
        form.setVgap(8);
        ask("Sampling rate (Hz)", rate, MissingChoiceException.Choice.RATE);
        ask("Variable", variable, MissingChoiceException.Choice.VARIABLE);
        ask("Time column's unit", timeScale, MissingChoiceException.Choice.TIME_SCALE);
        ask("A matrix holds", layout, null);

        Label reason = Widgets.paragraph(
                missing == null
                        ? "Change how " + soFar.file().getFileName() + " is read. The selection starts afresh."
                        : missing.getMessage());
        Label fault = Widgets.paragraph("", Styles.DANGER);
        VBox content = new VBox(12, reason, form, fault);
        content.setPrefWidth(WIDTH);
        getDialogPane().setContent(content);
        ButtonType open = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(open, ButtonType.CANCEL);
        getDialogPane().lookupButton(open).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                options();
            } catch (BadInputException e) {
                fault.setText(e.getMessage());
                event.consume();
            }
        });
        setResultConverter(button -> open.equals(button) ? options() : null);
        setOnShown(event -> Platform.runLater(form.getChildren().get(1)::requestFocus));
    }

    /** When one choice is missing, only that is asked. */
    private void ask(String name, Control control, MissingChoiceException.@Nullable Choice choice) {
        if (needed == null || needed == choice) {
            Label label = Widgets.label(name);
            label.setLabelFor(control);
            control.setAccessibleText(name);
            control.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(control, Priority.ALWAYS);
            form.addRow(form.getRowCount(), label, control);
        }
    }

    private ImportOptions options() {
        ImportOptions options = ImportOptions.withDefaults();
        if (!rate.getText().isBlank() || needed == MissingChoiceException.Choice.RATE) {
            options = options.withRateHz(Form.parseNumber(rate.getText()));
        }
        String name = variable.isEditable() ? variable.getEditor().getText() : variable.getValue();
        name = name == null || (name.isEmpty() && needed != null) ? variable.getValue() : name;
        options = name == null || name.isBlank() ? options : options.withVariable(name);
        options = layout.getValue().map(options::withLayout).orElse(options);
        return timeScale.getValue().map(options::withTimeScale).orElse(options);
    }

    private static <T> ComboBox<Optional<T>> optional(T[] values, Function<T, String> name) {
        ComboBox<Optional<T>> box = new ComboBox<>();
        box.getItems().add(Optional.empty());
        Arrays.stream(values).map(Optional::of).forEach(box.getItems()::add);
        box.setConverter(Form.namedBy(value -> value.map(name).orElse("what the file suggests")));
        return box;
    }

    private static String describe(Layout value) {
        return switch (value) {
            case COLUMNS -> "a channel in each column";
            case ROWS -> "a channel in each row";
            case TRIALS -> "trials of one channel";
        };
    }

    private static String describe(TimeScale value) {
        return switch (value) {
            case S -> "seconds";
            case MS -> "milliseconds";
            case US -> "microseconds";
        };
    }
}
