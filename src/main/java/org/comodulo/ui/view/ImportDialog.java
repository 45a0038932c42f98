package org.comodulo.ui.view;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
import org.comodulo.io.RawFormat;
import org.comodulo.io.TimeScale;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.model.Origin;
import org.jspecify.annotations.Nullable;

/** Asks for what a file does not say about itself: its rate, variable, layout, unit, times or raw format. */
final class ImportDialog extends Dialog<ImportOptions> {
    private static final double WIDTH = 420;

    private final TextField rate = new TextField();
    private final ComboBox<String> variable = new ComboBox<>();
    private final ComboBox<Optional<Layout>> layout = optional(Layout.values(), ImportDialog::describe);
    private final ComboBox<Optional<TimeScale>> timeScale = optional(TimeScale.values(), ImportDialog::describe);
    private final ComboBox<String> timeColumn = new ComboBox<>();
    private final TextField unit = new TextField();
    private final TextField rawChannels = new TextField();
    private final ComboBox<RawFormat.Type> rawType = named(RawFormat.Type.values());
    private final ComboBox<RawFormat.Order> rawOrder = named(RawFormat.Order.values());
    private final TextField rawHeader = new TextField();
    private final TextField rawGain = new TextField();
    private final boolean raw;
    private final GridPane form = new GridPane();
    private final MissingChoiceException.@Nullable Choice needed;

    ImportDialog(Origin soFar, @Nullable MissingChoiceException missing) {
        needed = missing == null ? null : missing.choice();
        ImportOptions given = soFar.options();
        raw = given.raw() != null || needed == MissingChoiceException.Choice.RAW_FORMAT;
        setTitle("Open " + soFar.file().getFileName());
        rate.setId("import-rate");
        rate.setText(Optional.ofNullable(given.rateHz())
                .map(hz -> Numbers.format(hz, 12))
                .orElse(""));
        rate.setPromptText(raw || needed == MissingChoiceException.Choice.RATE ? "such as 1000" : "as in the file");
        variable.setEditable(needed != MissingChoiceException.Choice.VARIABLE);
        variable.setPromptText(variable.isEditable() ? "the evident one" : "choose one");
        variable.getItems().addAll(missing != null && !variable.isEditable() ? missing.candidates() : List.of());
        variable.setValue(given.variable());
        layout.setValue(Optional.ofNullable(given.layout()));
        timeScale.setValue(Optional.ofNullable(given.timeScale()));
        timeColumn.setEditable(true);
        timeColumn.setPromptText("the evident one");
        timeColumn
                .getItems()
                .addAll(
                        missing != null && needed == MissingChoiceException.Choice.TIME_COLUMN
                                ? missing.candidates()
                                : List.of(ImportOptions.NO_TIME_COLUMN));
        timeColumn.setValue(given.timeColumn());
        timeColumn.getEditor().setText(Objects.toString(given.timeColumn(), ""));
        unit.setText(Objects.toString(given.unit(), ""));
        unit.setPromptText("where the file gives none");
        form.setHgap(10);
        form.setVgap(8);
        if (raw) {
            askRaw(given.raw());
        } else {
            ask("Sampling rate (Hz)", rate, MissingChoiceException.Choice.RATE);
            ask("Variable", variable, MissingChoiceException.Choice.VARIABLE);
            ask("Time column", timeColumn, MissingChoiceException.Choice.TIME_COLUMN);
            ask("Time column's unit", timeScale, MissingChoiceException.Choice.TIME_SCALE);
            ask("A matrix holds", layout, null);
            ask("Unit", unit, null);
        }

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

    private void askRaw(@Nullable RawFormat given) {
        RawFormat shown = given == null ? RawFormat.of(1) : given;
        rawChannels.setId("import-channels");
        rawChannels.setText(given == null ? "" : String.valueOf(given.channels()));
        rawType.setValue(shown.type());
        rawOrder.setValue(shown.order());
        rawHeader.setText(String.valueOf(shown.headerBytes()));
        rawGain.setText(Numbers.format(shown.gain(), 15));
        ask("Channels", rawChannels, null);
        ask("Sampling rate (Hz)", rate, null);
        ask("Number type", rawType, null);
        ask("Byte order", rawOrder, null);
        ask("Header (bytes)", rawHeader, null);
        ask("Gain", rawGain, null);
        ask("Unit", unit, null);
    }

    private static long whole(TextField field) {
        if (!field.getText().strip().matches("\\d{1,9}")) {
            throw new BadInputException(field.getAccessibleText() + " must be a whole number.");
        }
        return Long.parseLong(field.getText().strip());
    }

    private static <T extends Enum<T>> ComboBox<T> named(T[] values) {
        ComboBox<T> box = new ComboBox<>();
        box.getItems().addAll(List.of(values));
        box.setConverter(Form.namedBy(value -> value.name().toLowerCase(Locale.ROOT)));
        return box;
    }

    /** When one choice is missing, only that is asked. */
    private void ask(String name, Control control, MissingChoiceException.@Nullable Choice choice) {
        if (raw || needed == null || needed == choice) {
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
        if (raw) {
            options = options.withRaw(new RawFormat(
                    (int) whole(rawChannels),
                    rawType.getValue(),
                    rawOrder.getValue(),
                    whole(rawHeader),
                    Form.parseNumber(rawGain.getText())));
        }
        options = unit.getText().isBlank() ? options : options.withUnit(unit.getText());
        String column = timeColumn.getEditor().getText();
        options = column.isBlank() ? options : options.withTimeColumn(column.strip());
        if (raw || !rate.getText().isBlank() || needed == MissingChoiceException.Choice.RATE) {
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
