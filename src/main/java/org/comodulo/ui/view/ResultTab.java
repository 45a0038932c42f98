package org.comodulo.ui.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.coupling.Advice;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Document;

/** What every results tab has: a headline with its tools above the figures, and warnings below them. */
final class ResultTab extends VBox {
    /** Warnings scroll once they would take more than this share of the tab. */
    private static final double ADVICE_SHARE = 0.3;

    private final Label headline = Widgets.paragraph("", "headline");
    private final Button resume;
    private final AdviceList advice;

    ResultTab(String id, Document document, Results results, List<Node> tools, Node figures) {
        VBox.setVgrow(figures, Priority.ALWAYS);
        getStyleClass().add("result-tab");
        headline.setId(id + "-headline");
        headline.setMinWidth(0);
        resume = Widgets.button("Run again", results::resume);
        advice = new AdviceList(document);
        HBox bar = Widgets.row(headline, resume, Widgets.spacer());
        bar.getChildren().addAll(tools);
        bar.getStyleClass().add("tab-bar");
        bar.setMinHeight(USE_PREF_SIZE);
        ScrollPane scroller = new ScrollPane(advice);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(0);
        scroller.prefViewportHeightProperty()
                .bind(Bindings.min(advice.heightProperty(), heightProperty().multiply(ADVICE_SHARE)));
        scroller.visibleProperty().bind(advice.visibleProperty());
        scroller.managedProperty().bind(advice.visibleProperty());
        getChildren().addAll(bar, figures, scroller);
    }

    /** Heads the tab with the finding once the main result is in, and until then with how the work stands. */
    <R> void headline(Live.State<R> main, Function<R, String> finding, boolean anyCancelled) {
        headline.setText(
                switch (main.status()) {
                    case DONE -> main.value().map(finding).orElse("");
                    case WORKING -> main.fresh().isPresent() ? "Testing against surrogates…" : "Computing…";
                    case CANCELLED ->
                        main.fresh().isPresent() ? "Cancelled: these values have not been tested." : "Cancelled.";
                    case FAILED -> "This selection cannot be analysed.";
                });
        Widgets.setShown(resume, anyCancelled);
    }

    void headline(String text) {
        headline.setText(text);
    }

    /** Lists the warnings, the first of each kind only. Those of a stale result are dimmed and cannot be acted on. */
    void advise(List<Advice> all, boolean stale) {
        Set<String> seen = new HashSet<>();
        advice.show(all.stream().filter(each -> seen.add(each.warning().code())).toList());
        advice.setDisable(stale);
    }
}
