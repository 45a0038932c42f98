package org.comodulo.ui.view.study;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.comodulo.io.Table;
import org.comodulo.study.output.StudyOutput;
import org.comodulo.study.output.StudyTables;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.view.controls.Widgets;

/** The numbers of every test, cluster, correlation and preferred phase. */
final class TestsPane extends ScrollPane {
    private final VBox tables = new VBox(6);
    private Optional<StudyOutput> shown = Optional.empty();

    TestsPane() {
        tables.setId("study-tests");
        tables.setPadding(new Insets(4, 12, 8, 12));
        setContent(tables);
        setFitToWidth(true);
        setPrefHeight(0);
        fill();
    }

    void show(Live.State<StudyOutput> state) {
        setDisable(state.stale());
        if (!state.value().equals(shown)) {
            shown = state.value();
            fill();
        }
    }

    private void fill() {
        tables.getChildren()
                .setAll(Widgets.paragraph(
                        shown.isEmpty()
                                ? "The tests appear once the recordings have been measured."
                                : "The tests are two-sided and on the transformed values. An effect is A minus B, which for a logarithm is the log of their ratio. No p is corrected for the number of measures.",
                        Styles.TEXT_MUTED));
        shown.ifPresent(found -> StudyTables.readable(found.result()).forEach((title, table) -> {
            if (!title.equals(StudyTables.SUBJECTS)) {
                tables.getChildren().add(grid(table));
            }
        }));
    }

    private static GridPane grid(Table table) {
        GridPane grid = new GridPane(22, 2);
        grid.setPadding(new Insets(8, 0, 0, 0));
        grid.addRow(
                0,
                table.header().stream()
                        .map(name -> Widgets.label(name, "cell-caption"))
                        .toArray(Node[]::new));
        table.rows()
                .forEach(row -> grid.addRow(
                        grid.getRowCount(),
                        row.stream().map(cell -> Widgets.label(cell.toString())).toArray(Node[]::new)));
        return grid;
    }
}
