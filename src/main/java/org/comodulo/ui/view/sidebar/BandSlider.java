package org.comodulo.ui.view.sidebar;

import java.util.function.ToDoubleFunction;
import javafx.scene.input.MouseEvent;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.controlsfx.control.RangeSlider;

/** A range slider over one band's edges. */
final class BandSlider extends RangeSlider {
    private final Document document;
    private final Filter.Role role;
    private boolean following;
    private Object gesture = new Object();

    BandSlider(Document document, Filter.Role role, ToDoubleFunction<Choices> topHz) {
        this.document = document;
        this.role = role;
        setMin(0);
        setMinWidth(60);
        setBlockIncrement(BandsPanel.stepHz(role));
        document.watch(now -> {
            if (!following) {
                following = true;
                setMax(topHz.applyAsDouble(now));
                // Each thumb is held behind the other, so the lower one makes way first.
                setLowValue(0);
                setHighValue(now.band(role).hiHz());
                setLowValue(now.band(role).loHz());
                following = false;
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> gesture = new Object());
        lowValueProperty().addListener((property, before, hz) -> moved());
        highValueProperty().addListener((property, before, hz) -> moved());
    }

    private void moved() {
        if (following) {
            return;
        }
        double step = BandsPanel.stepHz(role);
        double loHz = Math.max(step, Math.rint(getLowValue() / step) * step);
        double hiHz = Math.max(loHz + step, Math.rint(getHighValue() / step) * step);
        following = true;
        document.history().set(document.choices().withBand(role, new Band(loHz, hiHz)), gesture);
        following = false;
    }
}
