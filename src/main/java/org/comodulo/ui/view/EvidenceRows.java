package org.comodulo.ui.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.comodulo.plot.EvidenceFigures;
import org.comodulo.plot.Provenance;
import org.comodulo.plot.Thumbnail;
import org.comodulo.shape.Evidence;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.Sign;
import org.comodulo.ui.jobs.Live;

/** All the signs at a glance: for each, its small plot, its number, the way it points and its sentence. */
final class EvidenceRows extends ScrollPane {

    private static final double PLOT_WIDTH = 76;
    private static final double PLOT_HEIGHT = 30;
    private static final double QUESTION_WIDTH = 226;

    private final List<Consumer<Live.State<RealityCheck>>> rows = new ArrayList<>();

    EvidenceRows(Services services, Consumer<Sign> enlarge) {
        VBox column = new VBox();
        for (Sign sign : Sign.values()) {
            column.getChildren().add(row(sign, services, () -> enlarge.accept(sign)));
        }
        setContent(column);
        setFitToWidth(true);
        setMinHeight(0);
        setPrefHeight(0);
    }

    private Node row(Sign sign, Services services, Runnable enlarge) {
        FigureView plot = new FigureView(services, "small-" + sign, "Plot for: " + sign.question(), false);
        plot.getStyleClass().add("thumbnail");
        plot.setMinSize(PLOT_WIDTH, PLOT_HEIGHT);
        plot.setMaxSize(PLOT_WIDTH, PLOT_HEIGHT);
        plot.setFocusTraversable(false);
        plot.setMouseTransparent(true);
        Label number = Widgets.label("", Styles.TEXT_MUTED, "fine-print");
        VBox question = new VBox(Widgets.label(question(sign)), number);
        question.setMinWidth(QUESTION_WIDTH);
        question.setAlignment(Pos.CENTER_LEFT);
        HBox lean = Widgets.row();
        lean.setMinWidth(Region.USE_PREF_SIZE);
        Label sentence = Widgets.paragraph("", "fine-print");
        sentence.setId("sentence-" + sign);
        HBox row = Widgets.row(plot, question, lean, sentence);
        row.setId("sign-" + sign);
        row.getStyleClass().add("evidence-row");
        row.setOnMouseClicked(event -> enlarge.run());
        rows.add(state -> state.value().ifPresent(found -> {
            Evidence evidence = found.evidence(sign);
            number.setText(number(evidence));
            lean.getChildren().setAll(lean(evidence));
            sentence.setText(evidence.text());
            EvidenceFigures.of(found, sign).stream()
                    .findFirst()
                    .ifPresentOrElse(
                            figure -> plot.show(
                                    () -> new Thumbnail(figure.get()),
                                    Provenance.of(found.findings().coupling()),
                                    state.stale()),
                            () -> plot.say(""));
        }));
        return row;
    }

    static String question(Sign sign) {
        return (List.of(Sign.values()).indexOf(sign) + 1) + ".  " + sign.question();
    }

    static String number(Evidence evidence) {
        return evidence.number().isEmpty() ? "not measured" : evidence.number();
    }

    /** A badge for the way that a sign points. */
    static Label lean(Evidence evidence) {
        Label lean = Widgets.label(
                evidence.points().label(), "lean", evidence.points().toString());
        lean.setVisible(!evidence.number().isEmpty());
        return lean;
    }

    void show(Live.State<RealityCheck> state) {
        rows.forEach(row -> row.accept(state));
        getContent().setDisable(state.stale());
    }
}
