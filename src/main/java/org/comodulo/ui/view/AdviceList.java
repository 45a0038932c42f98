package org.comodulo.ui.view;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Remedy;
import org.comodulo.recording.Warning;
import org.comodulo.ui.model.Document;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Warnings beside a result, each with a button where one click mends it. */
final class AdviceList extends VBox {
    private final Document document;
    private List<Warning> listed = List.of();

    AdviceList(Document document) {
        super(3);
        this.document = document;
        getStyleClass().add("advice-list");
        Widgets.setShown(this, false);
    }

    void show(List<Advice> advice) {
        List<Warning> warnings = advice.stream().map(Advice::warning).toList();
        if (!warnings.equals(listed)) {
            listed = warnings;
            getChildren().setAll(advice.stream().map(this::row).toList());
            Widgets.setShown(this, !advice.isEmpty());
        }
    }

    private HBox row(Advice advice) {
        Label text = Widgets.paragraph(advice.warning().message());
        HBox.setHgrow(text, Priority.SOMETIMES);
        HBox row = Widgets.row(new FontIcon(Feather.ALERT_TRIANGLE), text);
        row.getStyleClass().add("advice");
        Remedy remedy = advice.remedy();
        if (remedy != null) {
            row.getChildren()
                    .add(Widgets.button(
                            remedy.label(),
                            () -> document.change(
                                    now -> now.mendedBy(remedy, document.page().get()))));
        }
        return row;
    }
}
