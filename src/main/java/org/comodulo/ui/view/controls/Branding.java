package org.comodulo.ui.view.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.text.Font;
import org.comodulo.plot.Look;
import org.comodulo.plot.Typeface;

/** The application's icon, typeface and themes. */
public final class Branding {
    public static final String NOT_A_DEVICE = "Comodulo is a research and teaching tool, not a medical device.";

    private Branding() {}

    public static Image icon() {
        return new Image(resource("/org/comodulo/icons/comodulo.png"));
    }

    public static ImageView logo(double size) {
        ImageView logo =
                new ImageView(new Image(resource("/org/comodulo/icons/comodulo.png"), 2 * size, 2 * size, true, true));
        logo.setFitWidth(size);
        logo.setFitHeight(size);
        return logo;
    }

    public static void loadTypeface() {
        Font.loadFont(resource(Typeface.REGULAR_RESOURCE), 12);
        Font.loadFont(resource(Typeface.BOLD_RESOURCE), 12);
    }

    /** Dresses a scene, of the window or of a dialog, in a theme. */
    public static void apply(Scene scene, Look look) {
        Application.setUserAgentStylesheet(
                (look == Look.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        scene.getStylesheets()
                .setAll(
                        resource(look == Look.DARK ? "/org/comodulo/ui/dark.css" : "/org/comodulo/ui/light.css"),
                        resource("/org/comodulo/ui/workbench.css"));
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Branding.class.getResource(name), name).toExternalForm();
    }
}
