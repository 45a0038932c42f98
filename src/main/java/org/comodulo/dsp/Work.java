package org.comodulo.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How an analysis runs: on how many threads, where its progress goes, and whether it should stop. No result depends on
 * any of these. An instance is immutable. Start from {@link #withDefaults()}.
 */
public final class Work {
    /** Receives reports of progress, from any thread. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Receives one report.
         *
         * @param stage what is being done, such as "Surrogates"
         * @param done how many of the stage's steps are finished
         * @param total how many steps the stage has
         */
        void progressed(String stage, long done, long total);
    }

    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "comodulo-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;
    private final Listener listener;
    private final BooleanSupplier cancelled;

    private Work(int threads, Listener listener, BooleanSupplier cancelled) {
        this.threads = threads;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    /** {@return work that uses every core, reports no progress and is never cancelled} */
    public static Work withDefaults() {
        return new Work(Runtime.getRuntime().availableProcessors(), (stage, done, total) -> {}, () -> false);
    }

    /**
     * Sets the number of threads.
     *
     * @param count the number of threads; more than 256 are taken as 256
     * @return a copy with that many threads
     * @throws BadInputException if the number is below 1
     */
    public Work withThreads(int count) {
        if (count < 1) {
            throw new BadInputException("The number of threads must be at least 1, not " + count + ".");
        }
        return new Work(Math.min(count, 256), listener, cancelled);
    }

    /**
     * Sets where progress is reported.
     *
     * @param progress the listener, which replaces any earlier one
     * @return a copy with that listener
     */
    public Work withListener(Listener progress) {
        return new Work(threads, progress, cancelled);
    }

    /**
     * Lets the work be cancelled. An analysis throws {@link CancellationException} soon after {@code isCancelled} turns
     * true.
     *
     * @param isCancelled whether to stop; it is asked often, from any thread
     * @return a copy that can be cancelled in that way
     */
    public Work withCancellation(BooleanSupplier isCancelled) {
        return new Work(threads, listener, isCancelled);
    }

    /** {@return the largest number of threads to use} */
    public int threads() {
        return threads;
    }

    /**
     * Reports progress to the listener.
     *
     * @param stage what is being done
     * @param done how many of the stage's steps are finished
     * @param total how many steps the stage has
     */
    public void report(String stage, long done, long total) {
        listener.progressed(stage, done, total);
    }

    /**
     * Stops the caller if the work should stop.
     *
     * @throws CancellationException if the work is cancelled
     */
    public void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /**
     * Runs a step for each index, shared among the threads, and collects the results. The first failure stops the rest
     * and is thrown again, as in {@link #forEach}.
     *
     * @param <T> the type of a result
     * @param count the number of steps
     * @param step the function of an index from 0 to {@code count − 1}, which must not return null
     * @return the results, in the order of their indices
     * @throws CancellationException if the work is cancelled
     */
    public <T> List<T> map(int count, IntFunction<T> step) {
        Map<Integer, T> results = new ConcurrentHashMap<>();
        forEach(count, i -> results.put(i, step.apply(i)));
        return IntStream.range(0, count)
                .mapToObj(i -> Objects.requireNonNull(results.get(i)))
                .toList();
    }

    /**
     * Runs a step for each index, shared among the threads, and waits for them. The first failure stops the rest.
     *
     * @param count the number of steps
     * @param step the action for an index from 0 to {@code count − 1}
     * @throws CancellationException if the work is cancelled
     * @throws RuntimeException if that is the first failure of a step
     * @throws Error if that is the first failure of a step
     */
    public void forEach(int count, IntConsumer step) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable loop = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    checkpoint();
                    step.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(CompletableFuture.runAsync(loop, HELPERS));
        }
        loop.run();
        helpers.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }
}
