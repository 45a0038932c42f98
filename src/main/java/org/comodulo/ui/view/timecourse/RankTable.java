package org.comodulo.ui.view.timecourse;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.analysis.timecourse.RankingTable;
import org.comodulo.coupling.ChannelRank;
import org.comodulo.coupling.Ranking;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.ui.controller.Exporter;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.view.controls.Widgets;
import org.jspecify.annotations.Nullable;

/** The channels ranked over the selected span, with the windows that were used and ways to take the table away. */
final class RankTable extends VBox {
    private static final double NUMBER_WIDTH = 82;

    private final TableView<ChannelRank> table = new TableView<>();
    private final TableColumn<ChannelRank, String> baseline =
            numbers("Baseline", rank -> RankingTable.number(rank.baseline()));
    private final TableColumn<ChannelRank, String> change = numbers("Change", RankingTable::change);
    private final TableColumn<ChannelRank, String> peak = numbers("Peak", rank -> RankingTable.number(rank.peak()));
    private final Label empty = Widgets.paragraph("", "placeholder");
    private final Label used = Widgets.paragraph("", Styles.TEXT_MUTED, "fine-print");
    private final HBox footer;
    private Optional<Ranking> shown = Optional.empty();

    /** {@code choose} is told of a row that is clicked, or on which Enter is pressed. */
    RankTable(Exporter exporter, Consumer<ChannelRank> choose) {
        super(2);
        setPadding(new Insets(0, 10, 2, 0));
        table.setId("ranking");
        table.setAccessibleText("Channels ranked. Choose one to analyse it over the span");
        Widgets.compact(table, empty);
        table.getColumns()
                .addAll(List.of(
                        Widgets.column(
                                "Channel",
                                rank -> (table.getItems().indexOf(rank) + 1) + ".  "
                                        + rank.track().name()),
                        baseline,
                        numbers("Span", rank -> RankingTable.number(rank.mean())),
                        peak,
                        change));
        table.setRowFactory(view -> {
            TableRow<ChannelRank> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(choose));
            return row;
        });
        Runnable copy = () ->
                shown.ifPresent(ranking -> exporter.copyTable(() -> RankingTable.of(ranking), provenance(ranking)));
        Runnable save = () -> shown.ifPresent(
                ranking -> exporter.saveTable("ranking", () -> RankingTable.of(ranking), provenance(ranking)));
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(choose);
            } else if (event.getCode() == KeyCode.C && event.isShortcutDown()) {
                copy.run();
            }
        });
        used.setId("ranking-windows");
        used.setMinWidth(0);
        footer = Widgets.row(
                used,
                Widgets.spacer(),
                button("copy-ranking", "Copy", "Copies the ranking of every channel", copy),
                button("save-ranking", "Save…", "Saves the ranking of every channel as CSV", save));
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(table, footer);
    }

    private static TableColumn<ChannelRank, String> numbers(String name, Function<ChannelRank, String> text) {
        TableColumn<ChannelRank, String> column = Widgets.column(name, text);
        column.setMinWidth(NUMBER_WIDTH);
        column.setMaxWidth(NUMBER_WIDTH);
        return column;
    }

    private static Button button(String id, String text, String description, Runnable action) {
        Button button = Widgets.described(Widgets.button(text, action), description);
        button.setId(id);
        button.getStyleClass().add("fine-print");
        return button;
    }

    private static Provenance provenance(Ranking ranking) {
        return new Provenance(ranking.describe(), ranking.course().warnings());
    }

    /** Ranks what is finished, and returns what is compared with what. Only a whole ranking can be taken away. */
    String show(Live.State<TimeCourse> state, Span span, @Nullable Span from) {
        baseline.setVisible(from != null);
        change.setVisible(from != null);
        peak.setVisible(from == null);
        setDisable(state.stale());
        try {
            shown = state.value().map(course -> Ranking.of(course, span, from));
            empty.setText("");
        } catch (BadInputException e) {
            shown = Optional.empty();
            empty.setText(e.getMessage());
        }
        table.getItems().setAll(shown.map(Ranking::ranks).orElse(List.of()));
        used.setText(shown.map(Ranking::windowsUsed).orElse(""));
        footer.setDisable(shown.isEmpty() || state.status() != Live.Status.DONE);
        return shown.map(ranking -> ranking.sentence() + " Not tested.")
                .orElse("The channels cannot be ranked over this span.");
    }
}
