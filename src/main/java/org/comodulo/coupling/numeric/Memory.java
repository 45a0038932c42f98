package org.comodulo.coupling.numeric;

import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;

/** Keeps an analysis inside the heap: by working in parts where it can, and by refusing early where it cannot. */
public final class Memory {
    /** What one pair of bands needs for each sample: the signal, its spectrum, both bands and transform buffers. */
    private static final double BYTES_PER_SAMPLE = 160;

    private static final String MORE = ", or give Java more memory with its -Xmx option.";

    private Memory() {}

    /** What the bands of one part of a map may take up together. */
    public static long bandBudgetBytes() {
        return Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 3);
    }

    /** How many samples an analysis can hold at once. */
public static double mostSamples() { return Math.min(1 << 27, Runtime.getRuntime().maxMemory() / BYTES_PER_SAMPLE); }

public static void requireRoomForSamples(double samples, double rateHz) { double most = mostSamples();
        if (samples > most) {
            throw new BadInputException("With the filters' margins the span is " + Numbers.format(samples / rateHz, 3)
                    + " s long, and there is memory for about " + Numbers.format(most / rateHz, 2)
                    + " s at this rate. Choose a shorter span" + MORE);
        }
    }

    public static void requireRoomForSurrogates(long cells, int surrogates) {
        if (cells * (surrogates + 32L) * Double.BYTES > Runtime.getRuntime().maxMemory() / 4) {
            throw new BadInputException("There is not enough memory for " + surrogates + " surrogates of " + cells
                    + " cells. Use fewer of either" + MORE);
        }
    }
}
