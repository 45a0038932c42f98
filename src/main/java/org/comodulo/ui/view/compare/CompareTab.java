package org.comodulo.ui.view.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.analysis.compare.ChannelGrid;
import org.comodulo.analysis.compare.ChannelMapFigure;
import org.comodulo.analysis.compare.ChannelsResult;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.analysis.compare.DifferenceMapResult;
import org.comodulo.analysis.compare.EventRelatedResult;
import org.comodulo.analysis.compare.TrialFigures;
import org.comodulo.coupling.ChannelComparison;
import org.comodulo.coupling.DifferenceMap;
import org.comodulo.coupling.EventRelated;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Selection;
import org.comodulo.plot.export.Provenance;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.CompareChoices;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.view.controls.FigureView;
import org.comodulo.ui.view.controls.ResultTab;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.ViewSwitch;
import org.comodulo.ui.view.controls.Widgets;

/** Two sets of trials compared. A click on a channel, or on a cell of the map, selects it everywhere. */
public final class CompareTab {
    private final ChoiceModel choices;
    private final CompareResults results;
    private final FigureView channels;
    private final FigureView trials;
    private final FigureView map;
    private final FigureView events;
    private final ResultTab tab;

    public CompareTab(
            ChoiceModel choices,
            TraceModel traceModel,
            ObjectProperty<CompareView> chosen,
            Results all,
            Services services) {
        this.choices = choices;
        results = new CompareResults(chosen, all);
        channels = new FigureView(services, "channel-map", "How the conditions differ in each channel", true);
        trials = new FigureView(services, "trial-values", "The measure in each trial of the selected channel", true);
        map = new FigureView(services, "difference-map", "How the conditions differ in each pair of bands", true);
        events = new FigureView(
                services, "event-related", "Coupling across trials at each time from their onsets", true);
        ViewSwitch<CompareView> views = new ViewSwitch<>(results.view());
        List.of(channels, trials).forEach(view -> HBox.setHgrow(view, Priority.ALWAYS));
        views.add(CompareView.CHANNELS, "Channels", new HBox(channels, trials));
        views.add(CompareView.COMODULOGRAM, "Difference map", map);
        views.add(CompareView.EVENT_RELATED, "Event-related", events);
        // The Time course tab has a view of channels too.
        views.buttons().lookup("#view-channels").setId("view-compared-channels");
        VBox body = new VBox(new CompareControls(choices, results, services.app()), views.pane());
        tab = new ResultTab("compare", Page.COMPARE, choices, traceModel, all, List.of(views.buttons()), body);
        channels.onPick(this::selectChannel);
        map.onPick(this::selectCell);
        InvalidationListener refresher = source -> refresh();
        results.channels().stateProperty().addListener(refresher);
        results.map().stateProperty().addListener(refresher);
        results.events().stateProperty().addListener(refresher);
        results.view().addListener(refresher);
        choices.watch(now -> refresh());
    }

    public Node node() {
        return tab;
    }

    private void selectChannel(double x, double y) {
        results.channels().state().fresh().ifPresent(found -> {
            int place = ChannelGrid.holding(
                            found.rows().size(), new CompareChoices(choices.get()).text(CompareOptions.GRID))
                    .placeAt(x, y);
            if (place < found.rows().size()) {
                choices.change(now -> now.withSelection(found.rows()
                        .get(place)
                        .selection()
                        .withSpan(now.selection().span())));
            }
        });
    }

    private void selectCell(double phaseHz, double amplitudeHz) {
        results.map()
                .state()
                .value()
                .map(found -> TrialFigures.cellAt(found, phaseHz, amplitudeHz).bands())
                .filter(bands -> !bands.isEmpty())
                .ifPresent(bands -> choices.change(now -> now.withBands(bands.get(0), bands.get(1))));
    }

    private void refresh() {
        // Each state is read, because a property that is left invalid tells of no further change.
        Live.State<ChannelComparison> compared = results.channels().state();
        Live.State<DifferenceMap> mapped = results.map().state();
        Live.State<EventRelated> followed = results.events().state();
        switch (results.view().get()) {
            case CHANNELS, TRIALS -> showChannels(compared);
            case COMODULOGRAM -> {
                map.show(
                        mapped,
                        found -> new Provenance(found.describe(), found.run().warnings()),
                        TrialFigures::map);
                head(mapped, found -> new DifferenceMapResult(found).headline(), "Click to select the bands.");
            }
            case EVENT_RELATED -> {
                events.show(
                        followed,
                        found -> new Provenance(found.describe(), found.run().warnings()),
                        TrialFigures::eventRelated);
                head(followed, found -> new EventRelatedResult(found).headline(), "");
            }
        }
    }

    private void showChannels(Live.State<ChannelComparison> state) {
        Selection selected = choices.get().selection();
        String grid = new CompareChoices(choices.get()).text(CompareOptions.GRID);
        Function<ChannelComparison, Provenance> provenance =
                found -> new Provenance(found.describe(), found.run().warnings());
        Optional<ChannelComparison.Row> row = state.value()
                .flatMap(found -> found.rows().stream()
                        .filter(each ->
                                each.selection().withSpan(selected.span()).equals(selected))
                        .findFirst());
        channels.show(
                state,
                provenance,
                found -> ChannelMapFigure.of(
                        found,
                        ChannelGrid.holding(found.rows().size(), grid),
                        row.map(ChannelComparison.Row::selection).orElse(null)));
        // A map of one channel says nothing, unless a click on it is the way to select that channel.
        Widgets.setShown(
                channels, row.isEmpty() || state.value().orElseThrow().rows().size() > 1);
        Widgets.setShown(trials, state.value().isPresent());
        if (row.isPresent()) {
            trials.show(state, provenance, found -> TrialFigures.trials(found, row.get()));
        } else {
            trials.say(
                    "Click a channel to see its trials. To compare the selected pair of channels, empty the Channels field.");
        }
        head(
                state,
                found -> new ChannelsResult(found, Optional.empty()).headline(),
                state.value().filter(found -> found.rows().size() > 1).isPresent() ? "Click to select." : "");
    }

    private <R> void head(Live.State<R> state, Function<R, Headline> answer, String hint) {
        tab.show(state, answer, hint);
        if (state.status() == Live.Status.FAILED) {
            tab.headline(
                    new CompareChoices(choices.get()).text(CompareOptions.A).isBlank()
                            ? "Compare two sets of trials."
                            : "These trials cannot be analysed.");
        }
    }
}
