package org.comodulo.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.Result;
import org.comodulo.analysis.TransientRemoval;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Recording;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Page;
import org.jspecify.annotations.Nullable;

/** Keeps everything that is computed from one recording in step with its choices. Each view adds the results that it shows. */
public final class Results {
    private static final int TIME_TO_DRAW_MS = 50;

    private record Asked<R extends Result>(Request<R> request, Recording recording) {}

    private final ChoiceModel choices;
    private final ObservableValue<Page> front;
    private final Jobs jobs;
    private final List<Live<?, ?>> all = new ArrayList<>();
    private final List<Consumer<Choices>> followers = new ArrayList<>();
    private final List<Runnable> releases = new ArrayList<>();
    private boolean running;

    public Results(ChoiceModel choices, ObservableValue<Page> front, Jobs jobs) {
        this.choices = choices;
        this.front = front;
        this.jobs = jobs;
        choices.watch(now -> followAll());
        front.addListener((property, before, now) -> followAll());
    }

    /** A result that is resumed and disposed of with the others. */
    public <K, R> Live<K, R> live(@Nullable String title, Live.Computation<K, R> computation) {
        Live<K, R> live = new Live<>(jobs, title, computation);
        all.add(live);
        return live;
    }

    /** The result of a declared analysis. It is computed while it is wanted, and again when one of its own options changes. */
    public <R extends Result> Live<?, R> of(
            String title, Function<Choices, Request<R>> request, BooleanSupplier wanted, ObservableValue<?>... alsoOn) {
        Live<Asked<R>, R> live = live(
                title,
                (in, work, early) -> in.request()
                        .run(in.recording(), TransientRemoval.none(), work)
                        .result());
        follow(now -> live.follow(asked(request.apply(now), now.source().recording()), wanted.getAsBoolean()), alsoOn);
        return live;
    }

    /** Leaves out what cannot change the result, so that changing it starts no work. */
    private static <R extends Result> Asked<R> asked(Request<R> whole, Recording recording) {
        Analysis<R> analysis = whole.analysis();
        return new Asked<>(
                new Request<>(analysis, whole.selection(), whole.values().only(analysis.options())),
                analysis.usesAnnotations(whole.values()) ? recording : withoutAnnotations(recording));
    }

    /** For the inputs of a result that a new annotation should not compute again. */
    public static Recording withoutAnnotations(Recording recording) {
        return new Recording(
                recording.name(),
                recording.format(),
                recording.channels(),
                List.of(),
                recording.warnings(),
                recording.badChannels(),
                recording.release());
    }

    /** Runs a follower, which gives live results their inputs, whenever the choices, the tab in front or any of {@code alsoOn} change. */
    public void follow(Consumer<Choices> follower, ObservableValue<?>... alsoOn) {
        Runnable run = () -> {
            if (running) {
                follower.accept(choices.get());
            }
        };
        followers.add(follower);
        List.of(alsoOn).forEach(source -> source.addListener((property, before, now) -> run.run()));
        run.run();
    }

    public boolean isInFront(Page page) {
        return front.getValue() == page;
    }

    /** Begins the work. It is called after the first layout, so that the analyses do not slow that down. */
    public void start() {
        running = true;
        followAll();
    }

    private void followAll() {
        if (running) {
            List.copyOf(followers).forEach(follower -> follower.accept(choices.get()));
        }
    }

    /** Hands over the untested values, then goes on to the surrogates and the checks for artefacts. Those take every core, so they wait until the values have had time to be drawn; under a dragged band they never start. */
    public static <R> R valuesFirst(Settings settings, Work work, Consumer<R> early, Function<Settings, R> analysis) {
        early.accept(analysis.apply(settings.valuesOnly()));
        for (int waitedMs = 0; waitedMs < TIME_TO_DRAW_MS; waitedMs++) {
            work.checkpoint();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        return analysis.apply(settings);
    }

    /** Takes up whatever the user cancelled. */
    public void resume() {
        all.forEach(Live::resume);
    }

    /** Adds something to release along with the results. */
    public void onDispose(Runnable release) {
        releases.add(release);
    }

    /** Cancels all work for good. */
    public void dispose() {
        running = false;
        releases.forEach(Runnable::run);
        all.forEach(Live::dispose);
        jobs.cancelFor(choices);
    }
}
