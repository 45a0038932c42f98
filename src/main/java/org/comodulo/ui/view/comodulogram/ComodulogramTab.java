package org.comodulo.ui.view.comodulogram;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.comodulogram.MapFigure;
import org.comodulo.analysis.comodulogram.TruthMarks;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Remedy;
import org.comodulo.dsp.Band;
import org.comodulo.plot.Figure;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Numbers;
import org.comodulo.stats.Correction;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.ResultTab;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.Widgets;
import org.comodulo.ui.view.shell.Menus;

/** The map, with the detail of the chosen bands beside it. */
public final class ComodulogramTab {
    /** A map of less than this that finds nothing brings a suggestion of the cluster correction. */
    private static final double SHORT_S = 30;

    private final Document document;
    private final Results results;
    private final AppState app;
    private final FigureView map;
    private final ChosenBandsPane detail;
    private final CheckBox lock =
            Widgets.described(new CheckBox("Lock colours"), "Keeps the colour limits as they are, for comparing maps");
    private final Button toPeak =
            Widgets.described(Widgets.button("Select peak", this::selectPeak), "Sets the bands to the strongest cell");
    private final ResultTab tab;
    private double colourLimit = Double.NaN;

    public ComodulogramTab(Document document, Results results, Services services) {
        this.document = document;
        this.results = results;
        app = services.app();
        map = new FigureView(
                services, "map", "Comodulogram. Click a cell, or move among cells with the arrow keys", true);
        detail = new ChosenBandsPane(document, services);
        CheckBox blank = Widgets.described(
                new CheckBox("Significant only"),
                "Leaves the cells that are not significant blank, in place of outlining those that are");
        blank.selectedProperty().bindBidirectional(document.blankRest());
        List.of(blank, lock).forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));

        tab = new ResultTab(
                "map",
                Document.Page.COMODULOGRAM,
                document,
                results,
                List.of(toPeak, blank, lock),
                Widgets.columns(List.of(map, detail), 49, 51));

        map.getStyleClass().add(Menus.USES_ARROWS);
        map.onPick(this::selectAt);
        map.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
        lock.selectedProperty()
                .addListener((property, before, locked) -> colourLimit = locked
                        ? results.map().state().value().map(MapFigure::largest).orElse(Double.NaN)
                        : Double.NaN);
        document.history().property().addListener((property, before, now) -> {
            if (before.map().measure() != now.map().measure()) {
                lock.setSelected(false);
            }
            if (!before.map().phase().equals(now.map().phase())
                    || !before.map().amplitude().equals(now.map().amplitude())) {
                map.setZoom(null);
            }
            drawMap();
        });
        List.<ObservableValue<?>>of(results.map().stateProperty(), document.blankRest(), lock.selectedProperty())
                .forEach(source -> source.addListener((property, before, now) -> drawMap()));
        List.<ObservableValue<?>>of(
                        results.map().stateProperty(), results.cell().stateProperty())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        drawMap();
        refresh();
    }

    public Node node() {
        return tab;
    }

    private void drawMap() {
        MapFigure.Options options = new MapFigure.Options(document.blankRest().get(), colourLimit, null);
        Choices now = document.choices();
        map.show(results.map().state(), Provenance::of, found -> {
            Figure plain = MapFigure.of(found, options);
            Figure figure = now.source()
                    .truthOf(found.run().selection())
                    .map(known -> TruthMarks.onMap(plain, known))
                    .orElse(plain);
            return MapFigure.withChosen(figure, found, now.slow(), now.fast());
        });
    }

    private void refresh() {
        Live.State<Comodulogram> mapState = results.map().state();
        Live.State<Coupling> pairState = results.cell().state();
        toPeak.setDisable(mapState.fresh().flatMap(Comodulogram::peak).isEmpty());
        // The figure's legend flags two modes, which without coupling are only noise and not worth a warning here.
        List<Advice> ofPair = pairState
                .value()
                .map(found -> found.withoutPhaseAdvice().run().advice())
                .orElse(List.of());
        tab.show(
                mapState,
                Headlines::of,
                "",
                ofPair,
                mapState.status() == Live.Status.CANCELLED || pairState.status() == Live.Status.CANCELLED);
        mapState.fresh()
                .filter(found -> mapState.status() == Live.Status.DONE && lacksPower(found))
                .ifPresent(found -> tab.suggest(
                        "The max correction often misses weak coupling in "
                                + Numbers.format(found.run().analysedS(), 2)
                                + " s of signal. The cluster correction finds more, but tests clusters and not single cells.",
                        new Remedy.UseCorrection(Correction.CLUSTER)));
        detail.show(mapState, pairState);
    }

    private static boolean lacksPower(Comodulogram found) {
        return found.map().correction() == Correction.MAX
                && found.run().analysedS() < SHORT_S
                && Headlines.of(found).outcome() == Headline.Outcome.ABSENT;
    }

    private void selectAt(double phaseHz, double amplitudeHz) {
        results.map().state().value().ifPresent(found -> select(MapFigure.cellAt(found, phaseHz, amplitudeHz)));
    }

    private void step(KeyEvent event) {
        if (event.getCode().isArrowKey()) {
            event.consume();
            Choices now = document.choices();
            Point2D step = Widgets.arrow(event.getCode());
            selectAt(
                    now.slow().centreHz() + step.getX() * now.map().phase().stepHz(),
                    now.fast().centreHz() + step.getY() * now.map().amplitude().stepHz());
        }
    }

    private void selectPeak() {
        results.map().state().fresh().flatMap(Comodulogram::peak).ifPresent(this::select);
    }

    private void select(Comodulogram.Cell cell) {
        Band slow = cell.slow();
        Band fast = cell.fast();
        app.status()
                .set(cell.isMasked() ? "That cell is masked. " + cell.estimate().obstacle() : "");
        if (slow != null && fast != null) {
            document.change(now -> now.withBands(slow, fast));
        }
    }
}
