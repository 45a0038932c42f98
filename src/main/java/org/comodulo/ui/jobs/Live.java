package org.comodulo.ui.jobs;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.comodulo.dsp.Work;
import org.jspecify.annotations.Nullable;

/**
 * A result that follows its inputs. A new input marks the present result stale at once and cancels the job that was
 * working on the old input. Only one job runs at a time, so an older result can never land after a newer one.
 *
 * @param <K> the inputs, compared by {@code equals}
 */
public final class Live<K, R> {
    /** Computes a result, off the FX thread. It may hand over an early version first. */
    @FunctionalInterface
    public interface Computation<K, R> {
        R run(K inputs, Work work, Consumer<R> early);
    }

    /** Where the work on the present inputs stands. */
    public enum Status {
        WORKING,
        DONE,
        CANCELLED,
        FAILED
    }

    /**
     * What there is to show.
     *
     * @param stale whether the value was made from other inputs than the present ones
     * @param problem why the work failed, or empty
     */
    public record State<R>(Optional<R> value, boolean stale, Status status, String problem) {
        /** The value, if the present inputs made it. */
        public Optional<R> fresh() {
            return stale ? Optional.empty() : value;
        }
    }

    private final Jobs jobs;
    private final @Nullable String title;
    private final Computation<K, R> computation;
    private final ReadOnlyObjectWrapper<State<R>> state =
            new ReadOnlyObjectWrapper<>(new State<>(Optional.empty(), true, Status.WORKING, ""));
    private @Nullable K inputs;
    private Jobs.@Nullable Handle running;
    private long version;
    private boolean wanted;

    /**
     * Work with no title is brief. It is left to finish when its inputs change, and what it made is shown as stale,
     * so that a view keeps moving under a held key.
     */
    public Live(Jobs jobs, @Nullable String title, Computation<K, R> computation) {
        this.jobs = jobs;
        this.title = title;
        this.computation = computation;
    }

    public ReadOnlyObjectProperty<State<R>> stateProperty() {
        return state.getReadOnlyProperty();
    }

    public State<R> state() {
        return state.get();
    }

    /** Sets the inputs. Work on them starts only while the result is wanted, as when its tab is showing. */
    public void follow(K newInputs, boolean isWanted) {
        wanted = isWanted;
        if (!newInputs.equals(inputs)) {
            inputs = newInputs;
            version++;
            state.set(new State<>(state().value(), true, Status.WORKING, ""));
            if (running != null && title != null) {
                running.cancel();
            }
        }
        startIfDue();
    }

    /** Takes up work that the user cancelled. */
    public void resume() {
        if (state().status() == Status.CANCELLED) {
            state.set(new State<>(state().value(), state().stale(), Status.WORKING, ""));
            startIfDue();
        }
    }

    /** Does the work again on the same inputs, as when a file may have changed. */
    public void repeat() {
        if (running == null) {
            state.set(new State<>(state().value(), true, Status.WORKING, ""));
            startIfDue();
        }
    }

    /** Stops for good. */
    public void dispose() {
        wanted = false;
        inputs = null;
        version++;
        if (running != null) {
            running.cancel();
        }
    }

    private void startIfDue() {
        K these = inputs;
        if (running != null || !wanted || these == null || state().status() != Status.WORKING) {
            return;
        }
        long started = version;
        Consumer<R> early = value -> Platform.runLater(() -> {
            if (started == version) {
                state.set(new State<>(Optional.of(value), false, Status.WORKING, ""));
            }
        });
        running = jobs.start(title, work -> computation.run(these, work, early), outcome -> finished(started, outcome));
    }

    private void finished(long started, Jobs.Outcome<R> outcome) {
        running = null;
        if (started != version) {
            if (title == null && inputs != null && outcome instanceof Jobs.Done<R> done) {
                state.set(new State<>(Optional.of(done.value()), true, Status.WORKING, ""));
            }
            startIfDue();
        } else if (outcome instanceof Jobs.Done<R> done) {
            state.set(new State<>(Optional.of(done.value()), false, Status.DONE, ""));
        } else if (outcome instanceof Jobs.Failed<R> failed) {
            state.set(new State<>(Optional.empty(), false, Status.FAILED, failed.message()));
        } else {
            state.set(new State<>(state().value(), state().stale(), Status.CANCELLED, ""));
        }
    }
}
