package org.comodulo.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.comodulo.Main;
import org.comodulo.recording.Numbers;
import org.comodulo.ui.view.controls.FigureView;

/** Starts the real window, as a user does, and times it from outside: by its controls and what they show. */
public final class WindowTimes {
    private static final int MOVES = 21;
    private static final int CANCELS = 7;
    private static final int PATIENCE_S = 60;

    private final Scene scene;

    private WindowTimes(Scene scene) {
        this.scene = scene;
    }

    /** With no argument it times the launch. With a recording, it times moving a band and cancelling. */
    public static void main(String[] args) {
        Thread user = new Thread(() -> {
            WindowTimes window = new WindowTimes(firstScene());
            window.awaitPainted(() -> true);
            Child.reached("launch");
            if (args.length > 0) {
                window.awaitPainted(() -> window.shows("map", "surrogates", 200) && window.isIdle());
                Child.reached("map");
                window.moveBand();
                window.cancel();
            }
            Runtime.getRuntime().halt(0);
        });
        user.setDaemon(true);
        user.setUncaughtExceptionHandler((thread, fault) -> {
            System.err.println(fault);
            Runtime.getRuntime().halt(1);
        });
        user.start();
        Main.main(args);
    }

    private static Scene firstScene() {
        while (true) {
            Stopwatch.pause(10);
            try {
                Optional<Scene> shown = CompletableFuture.supplyAsync(
                                () -> Window.getWindows().stream().findFirst().map(Window::getScene),
                                Platform::runLater)
                        .join();
                if (shown.isPresent()) {
                    return shown.get();
                }
            } catch (IllegalStateException notStartedYet) {
                // The toolkit takes no work until it is up.
            }
        }
    }

    /** Returns once a frame in which the condition holds has been painted: the next frame waits for that. */
    private void awaitPainted(BooleanSupplier condition) {
        while (!inNextFrame(condition)) {
            Thread.onSpinWait();
        }
        inNextFrame(() -> true);
    }

    private boolean inNextFrame(BooleanSupplier question) {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        Runnable listener = () -> answer.complete(question.getAsBoolean());
        Platform.runLater(() -> {
            scene.addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        boolean result = answer.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
        Platform.runLater(() -> scene.removePostLayoutPulseListener(listener));
        return result;
    }

    /** The seconds from an action until the first frame that shows its effect is laid out. */
    private double secondsUntil(Runnable action, BooleanSupplier effect) {
        long start = System.nanoTime();
        Platform.runLater(action);
        while (!inNextFrame(effect)) {
            if (Stopwatch.secondsSince(start) > PATIENCE_S) {
                throw new IllegalStateException("The window did not answer.");
            }
        }
        return Stopwatch.secondsSince(start);
    }

    private void moveBand() {
        double[] times = new double[MOVES];
        for (int move = 0; move < MOVES; move++) {
            double topHz = 101 + move;
            times[move] = secondsUntil(
                    () -> enter("fast-hi", topHz), () -> shows("profile", "amplitudeHz", List.of(60.0, topHz)));
            awaitPainted(this::isIdle);
            Stopwatch.pause(200);
        }
        report("band", times);
    }

    /** Cancels a long map at several depths: while it filters, and among its surrogates. */
    private void cancel() {
        double[] times = new double[CANCELS];
        for (int run = 0; run < CANCELS; run++) {
            int surrogates = 5000 + run;
            secondsUntil(() -> enter("surrogates", surrogates), () -> !isIdle());
            Stopwatch.pause(100L * run);
            times[run] = secondsUntil(() -> ((Button) scene.lookup("#cancel")).fire(), this::isIdle);
        }
        report("cancel", times);
    }

    private static void report(String name, double[] times) {
        Arrays.sort(times);
        Child.measured(name, times[times.length / 2]);
        Child.measured(name + " slowest", times[times.length - 1]);
    }

    private void enter(String id, double value) {
        TextField field = (TextField) scene.lookup("#" + id);
        field.setText(Numbers.format(value));
        field.fireEvent(new ActionEvent());
    }

    private boolean shows(String id, String setting, Object value) {
        return scene.lookup("#" + id) instanceof FigureView view
                && view.shown()
                        .filter(shown ->
                                value.equals(shown.provenance().settings().get(setting)))
                        .isPresent();
    }

    private boolean isIdle() {
        return !scene.lookup("#cancel").isVisible();
    }
}
