package org.comodulo.ui.view.traces;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import org.comodulo.analysis.traces.Display;
import org.comodulo.dsp.DisplayFilter;
import org.comodulo.dsp.Notch;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.view.controls.Widgets;

/** The traces' display filters, polarity and row height. */
final class DisplayMenu extends MenuButton {

    DisplayMenu(TraceModel traceModel) {
        super("Display");
        setId("display");
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll(Styles.FLAT, "fine-print");
        Widgets.described(this, "How the traces are drawn. It never touches the analysis");
        ObjectProperty<Display> display = traceModel.display();
        Consumer<UnaryOperator<DisplayFilter>> filter = change -> display.set(
                new Display(change.apply(display.get().filter()), display.get().negativeUp()));
        CheckMenuItem negativeUp = new CheckMenuItem("Negative up");
        negativeUp.setOnAction(event -> display.set(new Display(display.get().filter(), negativeUp.isSelected())));
        CheckMenuItem dense = new CheckMenuItem("More channels on the page");
        dense.selectedProperty().bindBidirectional(traceModel.denseRows());
        Function<Double, String> hertz = hz -> hz == 0 ? "Off" : Numbers.format(hz) + " Hz";
        getItems()
                .addAll(
                        radio(
                                "High-pass",
                                List.of(0.0, 0.5, 1.0, 5.0, 30.0, 80.0),
                                hertz,
                                hz -> filter.accept(old -> new DisplayFilter(hz, old.lowPassHz(), old.notch()))),
                        radio(
                                "Low-pass",
                                List.of(0.0, 15.0, 35.0, 70.0, 150.0, 300.0),
                                hertz,
                                hz -> filter.accept(old -> new DisplayFilter(old.highPassHz(), hz, old.notch()))),
                        radio(
                                "Notch",
                                List.of(Notch.values()),
                                notch -> hertz.apply((double) notch.mainsHz()),
                                notch -> filter.accept(
                                        old -> new DisplayFilter(old.highPassHz(), old.lowPassHz(), notch))),
                        new SeparatorMenuItem(),
                        negativeUp,
                        dense);
    }

    /** The first value is the one in force at the start. */
    private static <T> Menu radio(String title, List<T> values, Function<T, String> name, Consumer<T> choose) {
        Menu menu = new Menu(title);
        ToggleGroup group = new ToggleGroup();
        for (T value : values) {
            RadioMenuItem item = new RadioMenuItem(name.apply(value));
            item.setToggleGroup(group);
            item.setSelected(menu.getItems().isEmpty());
            item.setOnAction(event -> choose.accept(value));
            menu.getItems().add(item);
        }
        return menu;
    }
}
