package org.comodulo.ui.view.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.comodulo.ui.view.controls.Widgets;

/** A list of ready choices, joined to the field that shows the choice and can be typed in. */
final class ListedField extends HBox {

    /** {@code name} is on the list's button. The items are made each time that it opens. */
    ListedField(String name, String listId, TextField field, double width, Supplier<List<MenuItem>> items) {
        MenuButton menu = Widgets.described(new MenuButton(name), "Choices for " + name);
        menu.setId(listId);
        menu.setStyle("-fx-padding: 0;");
        menu.setMinWidth(USE_PREF_SIZE);
        menu.getStyleClass().add(Styles.LEFT_PILL);
        // A menu with no item would never open.
        menu.getItems().setAll(new MenuItem());
        menu.addEventHandler(MenuButton.ON_SHOWING, event -> menu.getItems().setAll(items.get()));
        field.getStyleClass().add(Styles.RIGHT_PILL);
        field.setPrefWidth(width);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(menu, field);
    }
}
