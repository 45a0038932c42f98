package org.comodulo.cli;

import java.io.PrintWriter;
import org.comodulo.dsp.Work;

/** Prints progress, at most every two seconds, so that quick work prints none. */
final class ProgressLines implements Work.Listener {
    private static final long INTERVAL_NANOS = 2_000_000_000L;

    private final PrintWriter err;
    private long lastNanos = System.nanoTime();

    ProgressLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void progressed(String stage, long done, long total) {
        if (System.nanoTime() - lastNanos >= INTERVAL_NANOS) {
            lastNanos = System.nanoTime();
            err.println(stage + " " + done + "/" + total);
        }
    }
}
