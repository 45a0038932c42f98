package org.comodulo.ui.controller;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Something the user can do, declared once for menus, buttons and keys.
 *
 * @param keys the first is shown in the menu; the rest are the same key on other keyboards
 */
public record Action(
        String text, @Nullable Feather icon, List<KeyCombination> keys, BooleanSupplier enabled, Runnable body) {
    /** Runs it, if it can be done now. */
    public void run() {
        if (enabled.getAsBoolean()) {
            body.run();
        }
    }

    public boolean matches(KeyEvent event) {
        return keys.stream().anyMatch(key -> key.match(event));
    }
}
