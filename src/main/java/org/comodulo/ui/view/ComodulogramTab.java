package org.comodulo.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.PhaseProfile;
import org.comodulo.coupling.Run;
import org.comodulo.dsp.Band;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Labels;
import org.comodulo.plot.MapFigure;
import org.comodulo.plot.PhaseFigure;
import org.comodulo.plot.Provenance;
import org.comodulo.plot.SurrogateFigure;
import org.comodulo.plot.TruthMarks;
import org.comodulo.recording.Numbers;
import org.comodulo.simulate.Truth;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Source;
import org.jspecify.annotations.Nullable;

/** The map, with the amplitude-by-phase histogram and the surrogate distribution of the chosen bands beside it. */
final class ComodulogramTab {
    private final Document document;
    private final Results results;
    private final AppState app;
    private final FigureView map;
    private final FigureView profile;
    private final FigureView surrogates;
    private final Label caption = Widgets.paragraph("", "cell-caption");
    private final ToggleButton lock = Widgets.described(
            new ToggleButton("Lock colours"), "Keeps the colour limits as they are, for comparing maps");
    private final Button toPeak =
            Widgets.described(Widgets.button("Select peak", this::selectPeak), "Sets the bands to the strongest cell");
    private final ResultTab tab;
    private double colourLimit = Double.NaN;

    ComodulogramTab(Document document, Results results, Services services) {
        this.document = document;
        this.results = results;
        app = services.app();
        map = new FigureView(
                services, "map", "Comodulogram. Click a cell, or move among cells with the arrow keys", true);
        profile = new FigureView(services, "profile", "Fast amplitude by slow phase", true);
        surrogates = new FigureView(services, "cell-surrogates", "Surrogate distribution", true);
        caption.setId("cell-caption");
        ToggleButton blank = Widgets.described(
                new ToggleButton("Blank the rest"), "Shows only the significant cells, in place of outlining them");
        blank.selectedProperty().bindBidirectional(document.blankRest());
        List.of(blank, lock).forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));
        Button isItReal = Widgets.described(
                Widgets.button(
                        Document.Page.CHECK.title(), () -> document.page().set(Document.Page.CHECK)),
                "Weighs the evidence on whether the chosen bands' coupling comes from two rhythms or from one wave's shape");
        isItReal.setId("is-it-real");
        isItReal.getStyleClass().add(Styles.ACCENT);
        HBox heading = Widgets.row(caption, Widgets.spacer(), isItReal);
        heading.getStyleClass().add("cell-heading");
        VBox detail = new VBox(heading, Widgets.columns(List.of(profile, surrogates), 50, 50));
        detail.getStyleClass().add("cell-detail");
        tab = new ResultTab(
                "map", document, results, List.of(toPeak, blank, lock), Widgets.columns(List.of(map, detail), 49, 51));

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
        });
        List.<ObservableValue<?>>of(
                        results.map().stateProperty(),
                        results.cell().stateProperty(),
                        document.blankRest(),
                        lock.selectedProperty())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        refresh();
    }

    Node node() {
        return tab;
    }

    /** The cell of the present map whose bands are the chosen ones. */
    private Optional<Comodulogram.Cell> chosenCell() {
        Choices now = document.choices();
        return results.map()
                .state()
                .fresh()
                .flatMap(found -> found.cells().stream()
                        .filter(cell ->
                                now.slow().equals(cell.slow()) && now.fast().equals(cell.fast()))
                        .findFirst());
    }

    private void refresh() {
        Live.State<Comodulogram> mapState = results.map().state();
        Live.State<Coupling> pairState = results.cell().state();
        MapFigure.Options options = new MapFigure.Options(
                document.blankRest().get(), colourLimit, chosenCell().orElse(null));
        Source source = document.choices().source();
        map.show(mapState, Provenance::of, found -> {
            Figure figure = MapFigure.of(found, options);
            return source.truthOf(found.run().selection())
                    .map(known -> TruthMarks.onMap(figure, known))
                    .orElse(figure);
        });
        toPeak.setDisable(mapState.fresh().flatMap(Comodulogram::peak).isEmpty());
        tab.headline(
                mapState,
                ComodulogramTab::finding,
                mapState.status() == Live.Status.CANCELLED || pairState.status() == Live.Status.CANCELLED);
        // The figure's legend flags two modes, which without coupling are only noise and not worth a warning here.
        Stream<Advice> ofPair =
                pairState.value().stream().flatMap(found -> found.withoutPhaseAdvice().run().advice().stream());
        tab.advise(
                Stream.concat(mapState.value().stream().flatMap(found -> found.run().advice().stream()), ofPair)
                        .toList(),
                mapState.stale());
        Optional<Truth> truth =
                pairState.value().flatMap(found -> source.truthOf(found.run().selection()));
        showProfile(
                profile,
                pairState,
                (found, unit) -> truth.map(known -> TruthMarks.onPhases(PhaseFigure.of(found, unit), known))
                        .orElseGet(() -> PhaseFigure.of(found, unit)));
        showTest(mapState, pairState);
    }

    /** Shows a figure of a result's phase profile, or says why it has none. */
    static void showProfile(
            FigureView view, Live.State<Coupling> state, BiFunction<PhaseProfile, @Nullable String, Figure> figure) {
        if (state.value().isPresent() && state.value().get().profile() == null) {
            view.say("A flat channel has no phase or amplitude.");
        } else {
            view.show(
                    state,
                    Provenance::of,
                    found -> figure.apply(
                            Objects.requireNonNull(found.profile()),
                            found.run().selection().amplitude().unit()));
        }
    }

    /** A cell of the map shows the map's own test; other bands show a test of their own. */
    private void showTest(Live.State<Comodulogram> mapState, Live.State<Coupling> pairState) {
        Optional<Comodulogram.Cell> cell =
                chosenCell().filter(chosen -> chosen.estimate().distribution().isTestable());
        if (cell.isPresent()) {
            Comodulogram found = mapState.value().orElseThrow();
            caption.setText(MapFigure.describe(found, cell.get()));
            caption.setDisable(false);
            showSurrogates(found.map().measure(), found.run(), cell.get().estimate(), Provenance.of(found), false);
        } else if (pairState.value().isPresent()) {
            Coupling found = pairState.value().get();
            Measure measure = found.estimates().keySet().iterator().next();
            Estimate estimate = found.estimate(measure);
            caption.setText(found.slow() + " × " + found.fast() + ": " + measure.label() + " "
                    + Labels.estimate(estimate) + (Double.isNaN(estimate.p()) ? "" : " (uncorrected)"));
            caption.setDisable(pairState.stale());
            if (estimate.distribution().isTestable()) {
                showSurrogates(measure, found.run(), estimate, Provenance.of(found), pairState.stale());
            } else {
                surrogates.say(
                        estimate.obstacle() != null
                                ? estimate.obstacle()
                                : pairState.status() == Live.Status.DONE
                                        ? "Not tested. Set the number of surrogates above 0."
                                        : FigureView.whyEmpty(pairState));
            }
        } else {
            caption.setText(
                    document.choices().slow() + " × " + document.choices().fast());
            surrogates.say(
                    pairState.status() == Live.Status.FAILED
                            ? "Click a cell of the map, or choose other bands."
                            : FigureView.whyEmpty(pairState));
        }
    }

    private void showSurrogates(Measure measure, Run run, Estimate estimate, Provenance provenance, boolean stale) {
        surrogates.show(
                () -> SurrogateFigure.of("Against chance", measure, Labels.measure(measure, run.selection()), estimate),
                provenance,
                stale);
    }

    private static String finding(Comodulogram found) {
        long computed = found.cells().stream().filter(cell -> !cell.isMasked()).count();
        return found.peak()
                .map(peak -> {
                    String strongest =
                            Numbers.format(peak.phaseHz()) + " Hz × " + Numbers.format(peak.amplitudeHz()) + " Hz.";
                    if (found.run().settings().surrogates() == 0) {
                        return "Not tested. The largest value is at " + strongest;
                    }
                    return found.significantCount() == 0
                            ? "No significant coupling in any of " + computed + " cells."
                            : "Significant coupling in " + found.significantCount() + " of " + computed
                                    + " cells, strongest at " + strongest;
                })
                .orElse("No cell can be computed.");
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
