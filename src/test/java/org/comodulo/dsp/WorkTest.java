package org.comodulo.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkTest {
    @Test
    void resultsKeepTheirOrder() {
        assertThat(Work.withDefaults().withThreads(3).map(100, i -> i))
                .isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void cancellingStopsTheRemainingSteps() {
        AtomicInteger steps = new AtomicInteger();
        Work work = Work.withDefaults().withThreads(2).withCancellation(() -> steps.get() >= 10);
        assertThatThrownBy(() -> work.forEach(1000, i -> steps.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(steps.get()).isBetween(10, 11);
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> Work.withDefaults().withThreads(2).forEach(50, i -> Objects.checkIndex(i, 49)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
