package org.comodulo.ui.view.shell;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.concurrent.Task;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.Widgets;

/** The newest running job with its progress and a way to cancel it, and what lies under the pointer. */
public final class StatusBar extends HBox {
    private final Label doing = Widgets.label("");
    private final ProgressBar progress = new ProgressBar();
    private final Button cancel;
    private final Services services;

    public StatusBar(Services services) {
        super(8);
        this.services = services;
        getStyleClass().add("status-bar");
        setAlignment(Pos.CENTER_LEFT);
        cancel = Widgets.iconButton(services.actions().cancel);
        cancel.setId("cancel");
        progress.setAccessibleText("Progress");
        Label readout = Widgets.label("");
        readout.setId("readout");
        readout.textProperty().bind(services.app().readout());
        getChildren().addAll(cancel, progress, doing, Widgets.spacer(), readout);
        services.jobs().shown().addListener((ListChangeListener<Task<?>>) change -> refresh());
        refresh();
    }

    private void refresh() {
        List<Task<?>> running = services.jobs().shown();
        Widgets.setShown(progress, !running.isEmpty());
        Widgets.setShown(cancel, !running.isEmpty());
        if (running.isEmpty()) {
            doing.textProperty().bind(services.app().status());
            progress.progressProperty().unbind();
        } else {
            Task<?> newest = running.get(running.size() - 1);
            doing.textProperty().bind(newest.messageProperty());
            progress.progressProperty().bind(Bindings.max(0, newest.progressProperty()));
        }
    }
}
