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
 * How an analysis runs: on how many threads, where its progress goes, and whether it should stop. No result depends
 * on any of these.
 */
public final class Work {
    /** Hears of progress, from any thread. */
    @FunctionalInterface
    public interface Listener {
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

    /** Every core, no progress reports, never cancelled. */
    public static Work withDefaults() {
        return new Work(Runtime.getRuntime().availableProcessors(), (stage, done, total) -> {}, () -> false);
    }

    public Work withThreads(int count) {
        if (count < 1) {
            throw new BadInputException("The number of threads must be at least 1, not " + count + ".");
        }
        return new Work(Math.min(count, 256), listener, cancelled);
    }

    public Work withListener(Listener progress) {
        return new Work(threads, progress, cancelled);
    }

    /** The analysis throws {@link CancellationException} soon after {@code isCancelled} turns true. */
    public Work withCancellation(BooleanSupplier isCancelled) {
        return new Work(threads, listener, isCancelled);
    }

    public int threads() {
        return threads;
    }

    public void report(String stage, long done, long total) {
        listener.progressed(stage, done, total);
    }

    /** Throws {@link CancellationException} if the work should stop. */
    public void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Runs {@code step} for 0..count-1, shared among the threads, and returns the results in that order. */
    public <T> List<T> map(int count, IntFunction<T> step) {
        Map<Integer, T> results = new ConcurrentHashMap<>();
        forEach(count, i -> results.put(i, step.apply(i)));
        return IntStream.range(0, count)
                .mapToObj(i -> Objects.requireNonNull(results.get(i)))
                .toList();
    }

    /** Runs {@code step} for 0..count-1, shared among the threads. The first failure stops the rest. */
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
