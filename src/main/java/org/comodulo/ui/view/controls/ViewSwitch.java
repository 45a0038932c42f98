package org.comodulo.ui.view.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Joined buttons that choose among a tab's views, and the pane that shows the chosen one. */
public final class ViewSwitch<V extends Enum<V>> {
    private final HBox buttons = new HBox();
    private final StackPane pane = new StackPane();
    private final ObjectProperty<V> chosen;

    public ViewSwitch(ObjectProperty<V> chosen) {
        this.chosen = chosen;
        buttons.getStyleClass().add("view-switch");
        buttons.setAlignment(Pos.CENTER);
        buttons.getChildren().addListener((ListChangeListener<Node>) change -> joinButtons());
        VBox.setVgrow(pane, Priority.ALWAYS);
    }

    public void add(V view, String name, Node content) {
        ToggleButton button = new ToggleButton(name);
        button.setId("view-" + view.name().toLowerCase(Locale.ROOT));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setSelected(view == chosen.get());
        button.setOnAction(event -> {
            chosen.set(view);
            button.setSelected(true);
        });
        chosen.addListener((property, before, now) -> button.setSelected(now == view));
        content.visibleProperty().bind(chosen.isEqualTo(view));
        content.managedProperty().bind(content.visibleProperty());
        buttons.getChildren().add(button);
        pane.getChildren().add(content);
    }

    private void joinButtons() {
        List<Node> all = buttons.getChildren();
        for (int i = 0; i < all.size(); i++) {
            all.get(i).getStyleClass().removeAll(Styles.LEFT_PILL, Styles.CENTER_PILL, Styles.RIGHT_PILL);
            all.get(i)
                    .getStyleClass()
                    .add(i == 0 ? Styles.LEFT_PILL : i == all.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
        }
    }

    public Node buttons() {
        return buttons;
    }

    public Node pane() {
        return pane;
    }
}
