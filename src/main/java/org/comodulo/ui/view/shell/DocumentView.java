package org.comodulo.ui.view.shell;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.annotations.ReviewTab;
import org.comodulo.ui.view.check.CheckTab;
import org.comodulo.ui.view.comodulogram.ComodulogramTab;
import org.comodulo.ui.view.compare.CompareTab;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.coupling.CouplingTab;
import org.comodulo.ui.view.shape.ShapeTab;
import org.comodulo.ui.view.sidebar.BandsPanel;
import org.comodulo.ui.view.sidebar.LessonPanel;
import org.comodulo.ui.view.sidebar.RecordingPanel;
import org.comodulo.ui.view.sidebar.SettingsPanel;
import org.comodulo.ui.view.sidebar.SimulationPanel;
import org.comodulo.ui.view.surfaces.SurfacesTab;
import org.comodulo.ui.view.timecourse.TimeCourseTab;
import org.comodulo.ui.view.traces.TracePane;

/** An open recording: the side panel, the traces, and the tabs of results. */
public final class DocumentView extends BorderPane {
    private final TracePane traces;
    private double divider;

    public DocumentView(Document document, Results results, Services services) {
        VBox panels = new VBox(
                new LessonPanel(document, services),
                new SimulationPanel(document, services),
                new RecordingPanel(document, services),
                new BandsPanel(document, results, services),
                new SettingsPanel(document, services.app()));
        panels.getStyleClass().add("panels");
        ScrollPane side = new ScrollPane(panels);
        side.getStyleClass().add("side");
        side.setFitToWidth(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);

        TabPane tabs = new TabPane(Arrays.stream(Document.Page.values())
                .map(page -> lazily(page.title(), () -> content(page, document, results, services)))
                .toArray(Tab[]::new));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(330);
        List<Document.Page> pages = List.of(Document.Page.values());
        tabs.getSelectionModel().select(pages.indexOf(document.page().get()));
        tabs.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, index) -> document.page().set(pages.get(index.intValue())));

        document.page().addListener((property, before, page) -> {
            // Left in the tab that is going, the focus would fall to the first control of the side panel.
            if (tabs.isFocusWithin()) {
                tabs.requestFocus();
            }
            tabs.getSelectionModel().select(pages.indexOf(page));
        });

        traces = new TracePane(document, results, services);
        SplitPane split = new SplitPane(traces, tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(document.recording().channels().size() > 3 ? 0.44 : 0.38);
        document.page()
                .addListener((property, before, page) -> document.tracesOnly().set(false));
        document.tracesOnly().addListener((property, before, alone) -> {
            if (alone) {
                divider = split.getDividerPositions()[0];
                split.getItems().remove(tabs);
                traces.focusTraces();
            } else {
                split.getItems().add(tabs);
                split.setDividerPositions(divider);
            }
        });
        setLeft(side);
        setCenter(split);
    }

    private static Node content(Document.Page page, Document document, Results results, Services services) {
        return switch (page) {
            case COMODULOGRAM -> new ComodulogramTab(document, results, services).node();
            case COUPLING -> new CouplingTab(document, results, services).node();
            case SURFACES -> new SurfacesTab(document, results, services).node();
            case TIME_COURSE -> new TimeCourseTab(document, results, services).node();
            case SHAPE -> new ShapeTab(document, results, services).node();
            case REVIEW -> new ReviewTab(document, services);
            case CHECK -> new CheckTab(document, results, services).node();
            case COMPARE -> new CompareTab(document, results, services).node();
        };
    }

    /** A tab whose content is built when it is first shown, which keeps opening a recording quick. */
    private static Tab lazily(String name, Supplier<Node> content) {
        Tab tab = new Tab(name);
        tab.selectedProperty().addListener((property, before, selected) -> {
            if (tab.getContent() == null) {
                tab.setContent(content.get());
            }
        });
        return tab;
    }

    public void focusTraces() {
        traces.focusTraces();
    }
}
