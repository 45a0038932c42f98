package org.comodulo.io.exports;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.comodulo.io.support.Draft;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.Segment;

/**
 * The time axis of an export whose channels each give their start on the system's clock.
 *
 * @param originS the clock's time at the earliest first sample
 */
record SharedClock(Draft draft, double originS) {
    /** A channel with more events than this holds spikes, which would bury every other annotation. */
    private static final int MOST_EVENTS = 10_000;

    static SharedClock from(Draft draft, DoubleStream startsS) {
        return new SharedClock(draft, startsS.filter(Double::isFinite).min().orElse(0));
    }

    /** Where a channel starts. Channels that one converter samples in turn count as starting together. */
    double onsetS(double startS, double rateHz) {
        return (startS - originS) * rateHz >= 1 && Double.isFinite(startS) ? startS - originS : 0;
    }

    Timing unbroken(double startS, double rateHz, long count) {
        return new Timing(rateHz, List.of(new Segment(onsetS(startS, rateHz), 0, count)));
    }

    /** Adds a channel's events, or says that there are too many. */
    void annotate(String channel, double[] timesS, IntFunction<String> text) {
        if (timesS.length > MOST_EVENTS) {
            draft.warn(
                    "unread-events",
                    "Channel " + channel + " has more than " + MOST_EVENTS + " events, and is left out.");
            return;
        }
        for (int i = 0; i < timesS.length; i++) {
            draft.annotate(timesS[i] - originS, 0, text.apply(i));
        }
    }
}
