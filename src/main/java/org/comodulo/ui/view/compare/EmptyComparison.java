package org.comodulo.ui.view.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.analysis.compare.CompareKind;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CompareChoices;
import org.comodulo.ui.model.OtherRecording;
import org.comodulo.ui.model.SpanOffers;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.Widgets;

/** Stands in place of the figures until spans or a recording are chosen. It says what to do, and offers what one click can. */
final class EmptyComparison extends VBox {
    private static final int OFFERS = 3;

    private final ChoiceModel choices;
    private final Services services;
    private final Label words = Widgets.paragraph("", "placeholder");
    private final FlowPane offers = new FlowPane(8, 6);

    EmptyComparison(ChoiceModel choices, Services services) {
        super(12);
        this.choices = choices;
        this.services = services;
        setAlignment(Pos.CENTER);
        setPadding(new Insets(0, 40, 0, 40));
        VBox.setVgrow(this, Priority.ALWAYS);
        words.setId("compare-empty");
        offers.setAlignment(Pos.CENTER);
        getChildren().addAll(words, offers);
    }

    /** Shows what the present choices lack, and returns the headline for that. */
    String refresh() {
        CompareChoices chosen = new CompareChoices(choices.get());
        List<OtherRecording> others = services.others().besides(choices);
        offers.getChildren().clear();
        others.stream().limit(OFFERS).forEach(other -> offerRecording(other.name(), other.key()));
        if (chosen.kind() == CompareKind.RECORDINGS) {
            boolean closed = choices.get().own().has(CompareOptions.OTHER);
            words.setText((others.isEmpty()
                            ? "Open " + (closed ? "it again, or another recording," : "another recording")
                                    + " with File > Open."
                            : "Choose one of the open recordings as condition B.")
                    + " Each recording is used with its own montage, marks and selected span.");
            return closed
                    ? "The recording that was condition B is no longer open."
                    : "Choose a recording to compare this one with.";
        }
        SpanOffers.onsets(choices.recording()).stream()
                .limit(OFFERS)
                .forEach(onset -> offer(
                        "Compare \"" + onset.label() + "\" with the time before it",
                        now -> new CompareChoices(now).withSpans(onset.label(), onset.before())));
        words.setText(
                "Choose each condition from the lists A and B, or drag across the strip beside them. The lists also offer the span that you select on the traces.");
        boolean hasA = !chosen.text(CompareOptions.SPAN_A).isEmpty();
        return hasA || !chosen.text(CompareOptions.SPAN_B).isEmpty()
                ? "Choose condition " + (hasA ? "B" : "A") + " as well."
                : "Choose two spans to see whether their coupling differs.";
    }

    private void offerRecording(String name, String key) {
        offer("Compare with " + name, now -> new CompareChoices(now).against(key));
    }

    private void offer(String text, UnaryOperator<Choices> change) {
        Button button = Widgets.button(text, () -> choices.change(change));
        button.setId("compare-offer-" + (offers.getChildren().size() + 1));
        button.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_OUTLINED);
        offers.getChildren().add(button);
    }
}
