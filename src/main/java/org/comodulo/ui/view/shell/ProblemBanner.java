package org.comodulo.ui.view.shell;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.view.controls.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Says what went wrong with the last request, without blocking the window. */
public final class ProblemBanner extends HBox {
    public ProblemBanner(AppState app) {
        super(8);
        getStyleClass().add("problem");
        setAlignment(Pos.CENTER_LEFT);
        Label text = Widgets.paragraph("");
        text.setId("problem");
        text.textProperty().bind(app.problem());
        getChildren()
                .addAll(
                        new FontIcon(Feather.ALERT_CIRCLE),
                        text,
                        Widgets.spacer(),
                        Widgets.button("Dismiss", () -> app.problem().set("")));
        visibleProperty().bind(app.problem().isNotEmpty());
        managedProperty().bind(visibleProperty());
    }
}
