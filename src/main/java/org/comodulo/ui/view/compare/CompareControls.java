package org.comodulo.ui.view.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.TrialSet;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Recording;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CompareChoices;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Widgets;

/** The Compare tab's settings: the two conditions, and what bears on the view in front. */
final class CompareControls extends FlowPane {
    private static final int LABELS_LISTED = 30;

    private final ChoiceModel choices;
    private final Form form;

    CompareControls(ChoiceModel choices, CompareResults results, AppState app) {
        super(14, 3);
        this.choices = choices;
        form = new Form(choices, app);
        getStyleClass().add("view-tools");
        setMinHeight(USE_PREF_SIZE);
        ComboBox<Measure> measure = form.choice(
                "compare-measure",
                "The measure taken in each trial",
                List.of(Measure.values()),
                Measure::label,
                now -> now.own().get(CompareOptions.MEASURE),
                (now, value) -> now.with(CompareOptions.MEASURE, value));
        measure.setPrefWidth(175);
        measure.visibleProperty().bind(results.view().isNotEqualTo(CompareView.EVENT_RELATED));
        HBox layout = Widgets.row(
                caption("Channels"),
                field(
                        "compare-channels",
                        "all, or a list such as C3, #10-#20; empty for the selected channel",
                        "selected",
                        72,
                        CompareChoices::channels,
                        (chosen, text) -> chosen.now().with(CompareOptions.CHANNELS, text)),
                caption("grid"),
                field(
                        "compare-grid",
                        "The electrode grid's rows and columns, such as 8x8, filled row by row; empty for a strip",
                        "strip",
                        50,
                        chosen -> chosen.text(CompareOptions.GRID),
                        (chosen, text) -> chosen.typed(CompareOptions.GRID, text)));
        layout.visibleProperty().bind(results.view().isEqualTo(CompareView.CHANNELS));
        List.<Node>of(measure, layout).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(condition(0, "A"), condition(1, "B"), measure, layout);
    }

    private HBox condition(int side, String name) {
        String id = name.toLowerCase(Locale.ROOT);
        Option<String> trials = side == 0 ? CompareOptions.A : CompareOptions.B;
        Option<String> window = side == 0 ? CompareOptions.WINDOW_A : CompareOptions.WINDOW_B;
        MenuButton offers = Widgets.described(new MenuButton(name), "Trials to choose for condition " + name);
        offers.setId("offer-" + id);
        offers.setStyle("-fx-padding: -3 0 -3 0;");
        choices.watchRecording(recording -> {
            offers.getItems()
                    .setAll(offered(recording).stream()
                            .map(text -> Widgets.menuItem(
                                    text, () -> choices.change(now -> new CompareChoices(now).typed(trials, text))))
                            .toList());
            offers.setDisable(offers.getItems().isEmpty());
        });
        return Widgets.row(
                offers,
                field(
                        "trials-" + id,
                        "Condition " + name
                                + ": an annotation's label or, in an epoched file, all, odd, even or numbers such as 1-80",
                        side == 0 ? "trials" : "as A",
                        88,
                        chosen -> chosen.text(trials),
                        (chosen, text) -> chosen.typed(trials, text)),
                caption("window (s)"),
                field(
                        "window-" + id,
                        "Condition " + name
                                + "'s seconds from each onset, or from an epoch's time zero as the side panel sets it, such as -0.5:1.5",
                        side == 0 ? "whole" : "as A",
                        72,
                        chosen -> chosen.text(window),
                        (chosen, text) -> chosen.typed(window, text)));
    }

    private static List<String> offered(Recording recording) {
        List<String> offered = new ArrayList<>();
        recording.channels().stream().filter(TrialSet::isEpoched).findFirst().ifPresent(channel -> {
            int count = channel.segments().size();
            offered.addAll(List.of("all", "odd", "even", "1-" + count / 2, (count / 2 + 1) + "-" + count));
        });
        recording.annotations().stream()
                .map(Annotation::text)
                .distinct()
                .limit(LABELS_LISTED)
                .forEach(offered::add);
        return offered;
    }

    private TextField field(
            String id,
            String description,
            String prompt,
            double width,
            Function<CompareChoices, String> get,
            BiFunction<CompareChoices, String, Choices> set) {
        TextField field = form.text(
                id,
                description,
                now -> get.apply(new CompareChoices(now)),
                (now, text) -> set.apply(new CompareChoices(now), text));
        field.setPromptText(prompt);
        field.setPrefWidth(width);
        return field;
    }

    private static Label caption(String text) {
        return Widgets.label(text, Styles.TEXT_MUTED);
    }
}
