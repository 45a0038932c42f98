package org.comodulo.ui.view.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Offer;
import org.comodulo.ui.view.controls.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the window's present {@link Offer}. */
public final class OfferBanner extends HBox {

    public OfferBanner(AppState app) {
        super(8);
        getStyleClass().add("offer");
        setAlignment(Pos.CENTER_LEFT);
        Consumer<Function<Offer, Runnable>> answer = which -> app.offer().get().ifPresent(offer -> {
            app.offer().set(Optional.empty());
            which.apply(offer).run();
        });
        Label text = Widgets.paragraph("");
        text.setId("offer");
        text.textProperty().bind(app.offer().map(offer -> offer.map(Offer::text).orElse("")));
        Button accept = Widgets.button("", () -> answer.accept(Offer::accept));
        accept.setId("offer-accept");
        accept.getStyleClass().add(Styles.ACCENT);
        accept.textProperty()
                .bind(app.offer().map(offer -> offer.map(Offer::button).orElse("")));
        getChildren()
                .addAll(
                        new FontIcon(Feather.INFO),
                        text,
                        Widgets.spacer(),
                        accept,
                        Widgets.button("No, thanks", () -> answer.accept(Offer::decline)));
        visibleProperty().bind(app.offer().map(Optional::isPresent));
        managedProperty().bind(visibleProperty());
    }
}
