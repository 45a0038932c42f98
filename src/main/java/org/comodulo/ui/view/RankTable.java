package org.comodulo.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.comodulo.coupling.ChannelRank;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.plot.Labels;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.ui.jobs.Live;
import org.jspecify.annotations.Nullable;

/** The channels of a time course, ranked by their change from the baseline or, without one, by their mean. */
final class RankTable extends TableView<ChannelRank> {
    private final TableColumn<ChannelRank, String> baseline =
            Widgets.column("Baseline", rank -> number(rank.baseline()));
    private final TableColumn<ChannelRank, String> change =
            Widgets.column("Change", rank -> (rank.change() > 0 ? "+" : "") + number(rank.change()));
    private final TableColumn<ChannelRank, String> peak = Widgets.column("Peak", rank -> number(rank.peak()));
    private final Label empty = Widgets.paragraph("", "placeholder");

    /** {@code choose} is told of a row that is clicked, or on which Enter is pressed. */
    RankTable(Consumer<ChannelRank> choose) {
        setId("ranking");
        setAccessibleText("Channels ranked");
        Widgets.compact(this, empty);
        getColumns()
                .addAll(List.of(
                        Widgets.column(
                                "Channel",
                                rank -> (getItems().indexOf(rank) + 1) + ".  "
                                        + rank.track().name()),
                        baseline,
                        Widgets.column("Mean", rank -> number(rank.mean())),
                        peak,
                        change));

        setRowFactory(table -> {
            TableRow<ChannelRank> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(choose));
            return row;
        });
        setOnKeyPressed(event -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .filter(rank -> event.getCode() == KeyCode.ENTER)
                .ifPresent(choose));
    }

    /** No more than four decimals, which is all that a column has room for. */
    private static String number(double value) {
        return Math.abs(value) < 5e-5 && value != 0
                ? String.format(Locale.ROOT, "%.0e", value).replace("e-0", "e-")
                : Labels.number(Math.rint(1e4 * value) / 1e4, 3);
    }

    void show(Live.State<TimeCourse> state, @Nullable Span from) {
        baseline.setVisible(from != null);
        change.setVisible(from != null);
        peak.setVisible(from == null);
        setDisable(state.stale());
        try {
            getItems()
                    .setAll(state.value()
                            .map(course -> ChannelRank.of(course, 0, from))
                            .orElse(List.of()));
            empty.setText("");
        } catch (BadInputException e) {
            getItems().clear();
            empty.setText(e.getMessage());
        }
    }
}
