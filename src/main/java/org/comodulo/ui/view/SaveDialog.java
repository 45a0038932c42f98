package org.comodulo.ui.view;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.comodulo.plot.FileFormat;
import org.comodulo.plot.PaperSize;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.controller.Exporter;

/** Asks in what format, at what size and at what resolution to save a figure. */
final class SaveDialog extends Dialog<Exporter.Saving> {
    private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);

    private final ComboBox<FileFormat> format = Widgets.described(new ComboBox<>(), "The format of the file");
    private final CheckBox asOnScreen = new CheckBox("As on screen");
    private final TextField width = field("save-width", "The width in millimetres");
    private final TextField height = field("save-height", "The height in millimetres");
    private final TextField dpi = field("save-dpi", "The resolution in dots per inch");
    private final Label problem = Widgets.paragraph("", Styles.DANGER);
    private final PaperSize onScreen;
    private final Exporter.Saving last;

    SaveDialog(PaperSize onScreen, Exporter.Saving last) {
        this.onScreen = onScreen;
        this.last = last;
        format.setId("save-format");
        format.setConverter(Form.namedBy(SaveDialog::name));
        format.getItems().setAll(FileFormat.values());
        format.setValue(last.format());
        asOnScreen.setSelected(last.size() == null);
        PaperSize size = Objects.requireNonNullElse(last.size(), onScreen);
        width.setText(Numbers.format(size.widthMm(), 4));
        height.setText(Numbers.format(size.heightMm(), 4));
        dpi.setText(Integer.toString(last.dpi()));
        problem.setId("save-problem");
        format.valueProperty().addListener((property, before, now) -> enableWhatApplies());
        asOnScreen.selectedProperty().addListener((property, before, now) -> enableWhatApplies());
        enableWhatApplies();

        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.setVgap(8);
        grid.addRow(0, Widgets.label("Format"), format);
        grid.addRow(
                1,
                Widgets.label("Size"),
                Widgets.row(width, Widgets.label("×"), height, Widgets.label("mm"), asOnScreen));
        grid.addRow(2, Widgets.label("Resolution"), Widgets.row(dpi, Widgets.label("DPI")));
        problem.setMaxWidth(400);
        setTitle("Save figure or numbers");
        getDialogPane().setContent(new VBox(8, grid, problem));
        getDialogPane().getButtonTypes().addAll(SAVE, ButtonType.CANCEL);
        getDialogPane().lookupButton(SAVE).addEventFilter(ActionEvent.ACTION, this::refuseIfUnusable);
        setResultConverter(button -> SAVE.equals(button) ? chosen() : null);
    }

    private static String name(FileFormat format) {
        return switch (format) {
            case PNG -> "PNG image";
            case SVG, PDF -> format + " vector drawing";
            case CSV, JSON -> format + " numbers";
            case NPZ -> "NumPy .npz numbers";
        };
    }

    private static TextField field(String id, String description) {
        TextField field = Widgets.described(new TextField(), description);
        field.setId(id);
        field.setPrefColumnCount(4);
        return field;
    }

    private void enableWhatApplies() {
        asOnScreen.setDisable(!format.getValue().isImage());
        width.setDisable(asOnScreen.isDisable() || asOnScreen.isSelected());
        height.setDisable(width.isDisable());
        dpi.setDisable(format.getValue() != FileFormat.PNG);
    }

    private void refuseIfUnusable(ActionEvent event) {
        try {
            chosen();
        } catch (BadInputException e) {
            event.consume();
            problem.setText(e.getMessage());
            getDialogPane().getScene().getWindow().sizeToScene();
        }
    }

    /** A field that does not apply to the format keeps its last value. */
    private Exporter.Saving chosen() {
        if (!format.getValue().isImage()) {
            return new Exporter.Saving(format.getValue(), last.size(), last.dpi());
        }
        PaperSize size = asOnScreen.isSelected()
                ? null
                : PaperSize.ofMm(Form.parseNumber(width.getText()), Form.parseNumber(height.getText()));
        int resolution = last.dpi();
        if (format.getValue() == FileFormat.PNG) {
            resolution = (int) Math.rint(Form.parseNumber(dpi.getText()));
            Objects.requireNonNullElse(size, onScreen).densityAt(resolution);
        }
        return new Exporter.Saving(format.getValue(), size, resolution);
    }
}
