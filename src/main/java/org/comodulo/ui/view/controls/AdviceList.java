package org.comodulo.ui.view.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.analysis.WarningTitles;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Remedy;
import org.comodulo.recording.Warning;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The warnings that do not change the headline. They fold into one line, which opens to each one's text and button. */
public final class AdviceList extends VBox {
    private final Consumer<Remedy> fix;
    private final Label line = Widgets.paragraph("");
    private final VBox rows = new VBox(3);
    private final HBox folded;
    private final Hyperlink toggle = new Hyperlink("Show details");
    private List<Warning> listed = List.of();

    public AdviceList(String id, Consumer<Remedy> fix) {
        super(3);
        this.fix = fix;
        getStyleClass().add("advice-list");
        line.setId(id + "-warnings");
        toggle.setId(id + "-warnings-toggle");
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.setOnAction(event -> {
            Widgets.setShown(rows, !rows.isVisible());
            toggle.setText(rows.isVisible() ? "Hide details" : "Show details");
        });
        folded = Widgets.row(new FontIcon(Feather.ALERT_TRIANGLE), line, toggle);
        folded.getStyleClass().add("advice-line");
        getChildren().addAll(folded, rows);
        Widgets.setShown(rows, false);
        Widgets.setShown(this, false);
    }

    /** A list that is always open, for a file's own warnings, which have no remedy and must not be missed. */
    public static AdviceList unfolded(String id) {
        AdviceList list = new AdviceList(id, remedy -> {});
        Widgets.setShown(list.folded, false);
        Widgets.setShown(list.rows, true);
        return list;
    }

    /** The list in a pane that scrolls once it would be higher than this, and that takes no room while the list is empty. */
    public ScrollPane scrolling(ObservableDoubleValue mostHeight) {
        ScrollPane scroller = new ScrollPane(this);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(USE_PREF_SIZE);
        scroller.prefViewportHeightProperty().bind(Bindings.min(heightProperty(), mostHeight));
        scroller.visibleProperty().bind(visibleProperty());
        scroller.managedProperty().bind(visibleProperty());
        return scroller;
    }

    /** {@code further} says that another warning heads the tab. */
    public void show(List<Advice> advice, boolean further) {
        List<Warning> warnings = advice.stream().map(Advice::warning).toList();
        line.setText(WarningTitles.line(warnings, further));
        if (!warnings.equals(listed)) {
            listed = warnings;
            rows.getChildren().setAll(advice.stream().map(this::row).toList());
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
            row.getChildren().add(Widgets.button(remedy.label(), () -> fix.accept(remedy)));
        }
        return row;
    }
}
