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
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.TabModel;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.view.annotations.ReviewTab;
import org.comodulo.ui.view.channels.ChannelsTab;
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

/** An open recording: the side panel, the traces, and the tabs of results. It hands each view the parts of the document that it needs. */
public final class DocumentView extends BorderPane {
    /** The least fraction of the height that the traces get when the spectrogram is turned on. */
    private static final double WITH_SPECTROGRAM = 0.54;

    /** The most that they get beside the electrode map, which needs the height. */
    private static final double WITH_MAP = 0.3;

    private final TracePane traces;
    private final Results results;
    private final VBox listed = new VBox();
    private double divider;
    private double dividerBesideOtherTabs;

    public DocumentView(Document document, Services shared) {
        ChoiceModel choices = document.choices();
        TabModel front = document.tabs();
        Services services = shared.of(choices);
        results = new Results(choices, front.page(), services.jobs());
        VBox panels = new VBox(
                new LessonPanel(choices, front.page(), services),
                new SimulationPanel(choices, services),
                new VBox(5, listed, new RecordingPanel(choices, services)),
                new BandsPanel(choices, results, services),
                new SettingsPanel(choices, front, services.app()));
        panels.getStyleClass().add("panels");
        ScrollPane side = new ScrollPane(panels);
        side.getStyleClass().add("side");
        side.setFitToWidth(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);

        TabPane tabs = new TabPane(Arrays.stream(Page.values())
                .map(page -> lazily(page.title(), () -> content(page, document, results, services)))
                .toArray(Tab[]::new));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(330);
        List<Page> pages = List.of(Page.values());
        tabs.getSelectionModel().select(pages.indexOf(front.page().get()));
        tabs.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, index) -> front.page().set(pages.get(index.intValue())));

        front.page().addListener((property, before, page) -> {
            // Left in the tab that is going, the focus would fall to the first control of the side panel.
            if (tabs.isFocusWithin()) {
                tabs.requestFocus();
            }
            tabs.getSelectionModel().select(pages.indexOf(page));
        });

        traces = new TracePane(choices, document.traces(), front.page(), front.tracesOnly(), results, services);
        SplitPane split = new SplitPane(traces, tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(choices.recording().channels().size() > 3 ? 0.44 : 0.38);
        front.page().addListener((property, before, page) -> front.tracesOnly().set(false));
        front.page().subscribe((before, page) -> makeRoom(split, before, page));
        makeRoom(split, Page.COMODULOGRAM, front.page().get());
        Runnable leaveAlone = () -> {
            divider = split.getDividerPositions()[0];
            split.getItems().remove(tabs);
            setLeft(null);
        };
        front.tracesOnly().addListener((property, before, alone) -> {
            if (alone) {
                leaveAlone.run();
                traces.focusTraces();
            } else {
                split.getItems().add(tabs);
                split.setDividerPositions(divider);
                setLeft(side);
            }
        });
        document.traces().spectrogram().subscribe(on -> {
            if (on) {
                split.setDividerPositions(Math.max(split.getDividerPositions()[0], WITH_SPECTROGRAM));
                divider = Math.max(divider, WITH_SPECTROGRAM);
            }
        });
        setLeft(side);
        setCenter(split);
        if (front.tracesOnly().get()) {
            leaveAlone.run();
        }
    }

    private void makeRoom(SplitPane split, Page before, Page page) {
        if (page == Page.CHANNELS) {
            dividerBesideOtherTabs = split.getDividerPositions()[0];
            split.setDividerPositions(Math.min(dividerBesideOtherTabs, WITH_MAP));
        } else if (before == Page.CHANNELS) {
            split.setDividerPositions(Math.max(dividerBesideOtherTabs, split.getDividerPositions()[0]));
        }
    }

    private static Node content(Page page, Document document, Results results, Services services) {
        ChoiceModel choices = document.choices();
        TraceModel traces = document.traces();
        TabModel tabs = document.tabs();
        return switch (page) {
            case COMODULOGRAM -> new ComodulogramTab(choices, traces, tabs.blankRest(), results, services).node();
            case COUPLING -> new CouplingTab(choices, traces, results, services).node();
            case SURFACES -> new SurfacesTab(choices, traces, tabs.glmView(), results, services).node();
            case TIME_COURSE -> new TimeCourseTab(choices, traces, tabs.courseView(), results, services).node();
            case CHANNELS -> new ChannelsTab(choices, traces, tabs.channelsView(), results, services).node();
            case SHAPE -> new ShapeTab(choices, traces, results, services).node();
            case REVIEW -> new ReviewTab(choices, traces, services);
            case CHECK -> new CheckTab(choices, traces, results, services).node();
            case COMPARE -> new CompareTab(choices, traces, tabs.compareView(), results, services).node();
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

    /** Takes the window's one list of recordings into its side panel. */
    public void hold(RecordingList list) {
        listed.getChildren().setAll(list);
    }

    /** Gives the traces the focus, and begins any work. It is called once the view has been laid out. */
    public void start() {
        traces.focusTraces();
        results.start();
    }

    /** Cancels its jobs for good. */
    public void dispose() {
        results.dispose();
    }
}
