package org.comodulo.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.comodulo.recording.Channel;
import org.comodulo.ui.model.Document;
import org.jspecify.annotations.Nullable;

/** The annotations, and beside them the recorded channels to mark as bad. */
final class ReviewTab extends HBox {

    private static final double CHANNELS_WIDTH = 200;

    ReviewTab(Document document, Services services) {
        super(12);
        getStyleClass().add("review");
        ListView<Channel> channels = new ListView<>();
        channels.setId("bad-channels");
        channels.setFixedCellSize(22);
        channels.setPrefHeight(0);
        channels.setFocusTraversable(false);
        channels.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Channel channel, boolean isEmpty) {
                super.updateItem(channel, isEmpty);
                setGraphic(channel == null || isEmpty ? null : box(channel.name(), document, services));
            }
        });
        document.watchRecording(recording -> {
            List<Channel> recorded = document.choices().source().recorded().channels();
            if (!channels.getItems().equals(recorded)) {
                channels.getItems().setAll(recorded);
            }
            channels.refresh();
        });
        VBox.setVgrow(channels, Priority.ALWAYS);
        VBox side = new VBox(
                4,
                Widgets.label("BAD CHANNELS", "section"),
                Widgets.paragraph("Left out of the average and of \"all\" channels.", Styles.TEXT_MUTED, "fine-print"),
                channels);
        side.setMinWidth(CHANNELS_WIDTH);
        side.setMaxWidth(CHANNELS_WIDTH);
        AnnotationsPane annotations = new AnnotationsPane(document, services);
        HBox.setHgrow(annotations, Priority.ALWAYS);
        getChildren().addAll(annotations, side);
    }

    private static CheckBox box(String name, Document document, Services services) {
        BooleanSupplier isBad =
                () -> document.choices().source().review().badChannels().contains(name);
        CheckBox box = new CheckBox(name);
        box.setMnemonicParsing(false);
        box.setAccessibleText(name + " is bad");
        box.setSelected(isBad.getAsBoolean());
        box.setOnAction(event -> {
            services.reviews().change(document, review -> review.withBad(name, box.isSelected()));
            box.setSelected(isBad.getAsBoolean());
        });
        return box;
    }
}
