package org.comodulo.ui.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.comodulo.recording.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class LiveTest {
    private final Jobs jobs = new Jobs();
    private final CountDownLatch started = new CountDownLatch(1);
    private final CompletableFuture<Void> gate = new CompletableFuture<>();
    private final List<String> computed = new CopyOnWriteArrayList<>();
    private final List<String> shownAsFresh = new CopyOnWriteArrayList<>();

    /** The input "slow" ignores cancellation, and hands over its results only once the gate opens. */
    private final Live<String, String> live = new Live<>(jobs, "Test", (input, work, early) -> {
        computed.add(input);
        if (input.equals("slow")) {
            started.countDown();
            gate.join();
        }
        if (input.equals("bad")) {
            throw new BadInputException("Cause. Remedy.");
        }
        early.accept("early " + input);
        return input;
    });

    @BeforeEach
    void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        live.stateProperty().addListener((property, before, now) -> now.fresh().ifPresent(shownAsFresh::add));
    }

    @AfterEach
    void stopJobs() {
        WaitForAsyncUtils.waitForAsyncFx(5000, jobs::close);
    }

    private void follow(String input, boolean wanted) {
        WaitForAsyncUtils.waitForAsyncFx(5000, () -> live.follow(input, wanted));
    }

    private void settle() throws TimeoutException {
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.waitForAsyncFx(5000, jobs::isIdle));
    }

    @Test
    void aStaleJobNeverLandsEvenIfItIgnoresCancellation() throws InterruptedException, TimeoutException {
        follow("first", true);
        settle();
        follow("slow", true);
        started.await();
        assertThat(live.state()).isEqualTo(new Live.State<>(Optional.of("first"), true, Live.Status.WORKING, ""));
        follow("skipped", true);
        follow("last", true);
        gate.complete(null);
        settle();
        assertThat(shownAsFresh).containsExactly("early first", "first", "early last", "last");
        assertThat(computed).containsExactly("first", "slow", "last");
    }

    @Test
    void nothingIsComputedUntilWantedOrTwiceForOneInput() throws TimeoutException {
        follow("hidden", false);
        follow("shown", false);
        follow("shown", true);
        settle();
        follow("shown", true);
        settle();
        assertThat(computed).containsExactly("shown");
    }

    @Test
    void aFailureTakesTheOldResultAway() throws TimeoutException {
        follow("first", true);
        settle();
        follow("bad", true);
        settle();
        assertThat(live.state())
                .isEqualTo(new Live.State<String>(Optional.empty(), false, Live.Status.FAILED, "Cause. Remedy."));
    }
}
