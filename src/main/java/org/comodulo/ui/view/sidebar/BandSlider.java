package org.comodulo.ui.view.sidebar;

import java.util.function.ToDoubleFunction;
import javafx.scene.input.MouseEvent;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.controlsfx.control.RangeSlider;

/** A range slider over one band's edges. */
final class BandSlider extends RangeSlider {
    private final ChoiceModel choices;
    private final Filter.Role role;
    private boolean following;
    private Object gesture = new Object();

    BandSlider(ChoiceModel choices, Filter.Role role, ToDoubleFunction<Choices> topHz) {
        this.choices = choices;
        this.role = role;
        setMin(0);
        setMinWidth(60);
        setBlockIncrement(BandsPanel.stepHz(role));
        choices.watch(now -> {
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
        choices.history().set(choices.get().withBand(role, new Band(loHz, hiHz)), gesture);
        following = false;
    }
}
