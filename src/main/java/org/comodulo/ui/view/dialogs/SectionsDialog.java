package org.comodulo.ui.view.dialogs;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.Set;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.comodulo.report.ReportSection;
import org.comodulo.ui.view.controls.Widgets;

/** Asks which sections a report should have. */
final class SectionsDialog extends Dialog<Set<ReportSection>> {
    private static final double WIDTH = 420;

    SectionsDialog(Set<ReportSection> offered) {
        setTitle("Sections of the report");
        ButtonType write = new ButtonType("Continue", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(write, ButtonType.CANCEL);
        Set<ReportSection> chosen = new HashSet<>(offered);
        GridPane boxes = new GridPane();
        boxes.setHgap(24);
        boxes.setVgap(8);
        int rows = (ReportSection.ALL.size() + 1) / 2;
        for (int i = 0; i < ReportSection.ALL.size(); i++) {
            ReportSection section = ReportSection.ALL.get(i);
            CheckBox box = new CheckBox(section.title());
            box.setId("section-" + section.id());
            box.setSelected(chosen.contains(section));
            box.selectedProperty().addListener((property, before, ticked) -> {
                if (ticked) {
                    chosen.add(section);
                } else {
                    chosen.remove(section);
                }
                getDialogPane().lookupButton(write).setDisable(chosen.isEmpty());
            });
            boxes.add(box, i / rows, i % rows);
        }
        Label note = Widgets.paragraph(
                "Each section is computed with the settings of its tab. Every report also has its warnings, methods and settings.",
                Styles.TEXT_MUTED);
        note.setPrefWidth(WIDTH);
        getDialogPane().setContent(new VBox(14, boxes, note));
        setResultConverter(button -> write.equals(button) ? Set.copyOf(chosen) : null);
    }
}
