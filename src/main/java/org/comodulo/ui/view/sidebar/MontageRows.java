package org.comodulo.ui.view.sidebar;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.comodulo.recording.Montage;
import org.comodulo.ui.controller.Reviews;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Widgets;

/** The choice of montage, with a field for the pairs when they are the user's own. */
final class MontageRows {

    private final ChoiceModel choices;
    private final ComboBox<Montage.Kind> kind = Widgets.described(
            new ComboBox<>(FXCollections.observableArrayList(Stream.of(Montage.Kind.values()).sorted(Comparator.comparing(each -> each == Montage.Kind.CUSTOM)).toList())),
            "What each channel is referred to");
    private final TextField pairs =
            Widgets.described(new TextField(), "Pairs of channels, such as C3-P3, C4-P4. Press Enter to use them");

    private MontageRows(ChoiceModel choices) {
        this.choices = choices;
    }

    static void addTo(Form form, ChoiceModel choices, Reviews reviews) {
        new MontageRows(choices).build(form, reviews);
    }

    private void build(Form form, Reviews reviews) {
        kind.setId("montage");
        kind.setMaxWidth(Double.MAX_VALUE);
        kind.setConverter(Form.namedBy(MontageRows::name));
        pairs.setId("montage-pairs");
        pairs.setPromptText("such as C3-P3, C4-P4");
        pairs.visibleProperty().bind(kind.valueProperty().isEqualTo(Montage.Kind.CUSTOM));
        pairs.managedProperty().bind(pairs.visibleProperty());
        Label label = form.addLabelled("Montage", new VBox(4, kind, pairs));
        label.setLabelFor(kind);
        choices.watchRecording(recording -> show());
        kind.valueProperty().addListener((property, before, now) -> {
            if (now != Montage.Kind.CUSTOM && now != present().kind()) {
                reviews.useMontage(choices, new Montage(now, ""), this::show);
            }
        });
        pairs.setOnAction(event -> reviews.useMontage(choices, Montage.parse(pairs.getText()), () -> {}));
    }

    private Montage present() {
        return choices.get().source().review().montage();
    }

    private void show() {
        kind.setValue(present().kind());
        if (present().kind() == Montage.Kind.CUSTOM) {
            pairs.setText(present().pairs());
        }
    }

    private static String name(Montage.Kind kind) {
        return switch (kind) {
            case RECORDED -> "as recorded";
            case AVERAGE -> "common average";
            case BIPOLAR -> "bipolar";
            case DOUBLE_BANANA -> "double banana"; case CSD -> "current source density"; case CUSTOM -> "my own pairs";
        };
    }
}
