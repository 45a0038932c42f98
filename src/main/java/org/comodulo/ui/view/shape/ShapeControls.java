package org.comodulo.ui.view.shape;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Span;
import org.comodulo.shape.ShapeSettings;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Widgets;

/** The column of options beside the Shape tab's figures. */
final class ShapeControls extends VBox {
    private static final List<Integer> THRESHOLDS = List.of(0, 10, 25, 50, 75);

    private final Label note = Widgets.paragraph("", Styles.TEXT_MUTED, "fine-print");

    ShapeControls(Document document, AppState app) {
        super(5);
        getStyleClass().add("shape-controls");
        Form form = new Form(document, app);
        String cut = Numbers.format(ShapeSettings.withDefaults().lowPassHz()) + " Hz";
        CheckBox lowPass = Widgets.described(
                new CheckBox(cut + " low-pass control"),
                "Measures the same cycles after removing everything above " + cut
                        + ", to see whether fast activity makes the sharpness");
        lowPass.setId("low-pass");
        document.watch(now -> lowPass.setSelected(now.shape().lowPassed()));
        lowPass.setOnAction(
                event -> document.change(now -> now.withShape(now.shape().withLowPassed(lowPass.isSelected()))));
        ComboBox<Integer> threshold = form.choice(
                "shape-threshold",
                "Leaves out the cycles of least slow amplitude, which may hold no real oscillation",
                THRESHOLDS,
                percent -> percent == 0 ? "Keep every cycle" : "Drop the weakest " + percent + "%",
                now -> now.shape().thresholdPercent(),
                (now, percent) -> now.withShape(now.shape().withThresholdPercent(percent)));
        TextField second = form.text(
                "shape-compared",
                "A second span to lay over the selected one, in seconds such as 40-60; empty for none",
                now -> now.shape().compared().map(Span::toString).orElse(""),
                (now, typed) -> now.withShape(
                        now.shape().withCompared(typed.isBlank() ? Optional.empty() : Optional.of(Span.parse(typed)))));
        second.setPromptText("Second span (s)");
        Button keep = Widgets.described(
                Widgets.button(
                        "Keep",
                        () -> document.change(now -> now.withShape(now.shape()
                                .withCompared(
                                        now.shape().compared().isPresent()
                                                ? Optional.empty()
                                                : Optional.of(now.selection().span()))))),
                "Keeps the selected span as the second one, so that you can select another to compare with it; or clears it");
        keep.setId("shape-keep");
        document.watch(now -> keep.setText(now.shape().compared().isPresent() ? "Clear" : "Keep"));
        note.setId("shape-note");
        note.setMinHeight(0);
        setMinHeight(0);
        getChildren().addAll(lowPass, threshold, Widgets.row(second, keep), note);
    }

    void note(String text, boolean stale) {
        note.setText(text);
        note.setDisable(stale);
    }
}
