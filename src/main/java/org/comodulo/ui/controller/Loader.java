package org.comodulo.ui.controller;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.comodulo.dsp.Work;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.Document;

/** Reads recordings in the background, one after another, so that they are listed in the order in which they were asked for. */
final class Loader {
    /** Thrown out of a reading that needs the user before it can go on. */
    static final class Diverted extends RuntimeException {
        private final Runnable instead;

        Diverted(Runnable instead) {
            this.instead = instead;
        }
    }

    private record Reading(String name, Function<Work, List<Document>> read, Consumer<List<Document>> then) {}

    private final AppState app;
    private final Jobs jobs;
    private final Deque<Reading> queue = new ArrayDeque<>();

    Loader(AppState app, Jobs jobs) {
        this.app = app;
        this.jobs = jobs;
    }

    /** {@code then} gets what was read, and must show or close it. */
    void load(String name, Function<Work, List<Document>> read, Consumer<List<Document>> then) {
        queue.add(new Reading(name, read, then));
        if (queue.size() == 1) {
            app.problem().set("");
            start(queue.element());
        }
    }

    private void start(Reading reading) {
        List<Document> made = new CopyOnWriteArrayList<>();
        jobs.<Boolean>start(
                "Opening " + reading.name(), work -> made.addAll(reading.read().apply(work)), outcome -> {
                    try {
                        finish(reading, List.copyOf(made), outcome);
                    } finally {
                        made.clear();
                        queue.poll();
                        Optional.ofNullable(queue.peek()).ifPresent(this::start);
                    }
                });
    }

    private void finish(Reading reading, List<Document> made, Jobs.Outcome<Boolean> outcome) {
        if (outcome instanceof Jobs.Done<Boolean>) {
            reading.then().accept(made);
        } else if (outcome instanceof Jobs.Failed<Boolean> failed && failed.cause() instanceof Diverted diverted) {
            diverted.instead.run();
        } else if (outcome instanceof Jobs.Failed<Boolean> failed) {
            app.problem().set((app.problem().get() + " " + failed.message()).strip());
        } else {
            queue.clear();
            made.forEach(Document::close);
        }
    }
}
