package org.comodulo.coupling;

import java.util.List;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.stats.Rearrangement;

/**
 * Computes one measure for every pairing of some slow bands with some fast envelopes. Whatever depends on the slow
 * bands alone is done once, when the kernel is made. Cells are ordered by slow band, then by envelope.
 */
interface Kernel {
    /** Makes the kernel for some slow bands. */
    @FunctionalInterface
    interface Factory {
        Kernel create(Scope scope, List<Band> slow, Work work);
    }

    /**
     * The signals, and the extremes of all the bands being analysed, from which a kernel works out how far it can
     * lower its rate. They cover the whole analysis, so a result does not depend on how that was split into parts.
     */
    record Scope(Signals signals, double slowTopHz, double slowWidthHz, double fastWidthHz) {
        /** A series is never thinned below this many points, which keeps surrogates finely varied. */
        private static final int MIN_POINTS = 2048;

        /** The largest stride that keeps at least this rate. */
        int strideFor(double rateHz) {
            return signals.strideUpTo((int)
                    Math.max(1, Math.min(signals.rateHz() / rateHz, (double) signals.length() / MIN_POINTS)));
        }

        /**
         * The stride for a mean of slow wave times envelope. The factor of 3 is for the envelope, whose spectrum has
         * a tail beyond the fast band's width.
         */
        int productStride() {
            return strideFor(3 * (fastWidthHz + slowTopHz + slowWidthHz));
        }
    }

    /** A kernel together with its envelopes. It may be used from several threads at once. */
    interface Cells {
        /** The measure in each cell; NaN where it is undefined. */
        double[] observed();

        /** The measure in each cell after each rearrangement of the envelopes, perhaps worked at a lower rate. */
        double[][] rearranged(List<Rearrangement> draws);

        /** The measure in each cell, worked exactly as it is for the surrogates. */
        default double[] asTested() {
            return rearranged(List.of(Rearrangement.IDENTITY))[0];
        }
    }

    Cells with(List<Envelope> fast, Work work);

    /** Why a cell of this kernel is NaN, as a clause followed by the remedy. */
    default String whyUndefined() {
        return "a band does not vary over the span. Choose other bands or another channel.";
    }
}
