package org.comodulo.ui.view.coupling;

import java.util.List;
import javafx.scene.Node;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.pac.MeasuresFigure;
import org.comodulo.analysis.pac.PolarFigure;
import org.comodulo.analysis.pac.PreferredPhase;
import org.comodulo.analysis.pac.TroughFigure;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.TroughAverage;
import org.comodulo.plot.export.Provenance;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.comodulogram.ChosenBandsPane;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.ResultTab;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.Widgets;

/** Every measure for the chosen bands, the preferred phase, and the fast spectrum around the slow wave's troughs. */
public final class CouplingTab {
    private final Results results;
    private final FigureView measures;
    private final FigureView polar;
    private final FigureView troughs;
    private final ResultTab tab;

    public CouplingTab(Document document, Results results, Services services) {
        this.results = results;
        measures = new FigureView(services, "measures", "All measures with their surrogate histograms", true);
        polar = new FigureView(services, "polar", "Polar plot of the preferred phase", true);
        troughs = new FigureView(services, "troughs", "Fast power averaged on the slow wave's troughs", true);
        tab = new ResultTab(
                "coupling",
                Document.Page.COUPLING,
                document,
                results,
                List.of(),
                Widgets.columns(List.of(measures, polar, troughs), 48, 22, 30));
        results.coupling().stateProperty().addListener((property, before, now) -> refresh());
        results.troughs().stateProperty().addListener((property, before, now) -> refresh());
        refresh();
    }

    public Node node() {
        return tab;
    }

    private void refresh() {
        Live.State<Coupling> state = results.coupling().state();
        Live.State<TroughAverage> average = results.troughs().state();
        measures.show(state, Provenance::of, MeasuresFigure::new);
        ChosenBandsPane.showProfile(polar, state, found -> new PolarFigure(PreferredPhase.of(found)));
        troughs.show(
                average, found -> new Provenance(found.describe(), found.run().warnings()), TroughFigure::of);
        if (state.status() == Live.Status.FAILED) {
            polar.say("");
            troughs.say("");
        }
        tab.show(
                state,
                Headlines::of,
                "",
                List.of(),
                state.status() == Live.Status.CANCELLED || average.status() == Live.Status.CANCELLED);
    }
}
