package org.comodulo.simulate;

import java.util.Locale;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation really holds.
 *
 * @param kind what ties the fast activity to the slow wave's phase
 * @param slowHz the frequency of the slow wave, in hertz; NaN with no coupling, and for an artefact
 * @param fast the modulated frequencies; null where there are none, or they are a sharp wave's own
 * @param preferredDeg the slow wave's phase at which the fast activity is greatest, in degrees from its peak; NaN if
 *     there is no single such phase
 * @param text the same in a sentence
 */
public record Truth(Kind kind, double slowHz, @Nullable Band fast, double preferredDeg, String text) {

    /** What ties the fast activity to the slow wave's phase. */
    public enum Kind {
        /** There is no phase-amplitude coupling. */
        NONE,
        /** A slow rhythm modulates separate fast activity. */
        TWO_RHYTHMS,
        /** The slow and the fast activity are parts of one sharp wave. */
        WAVEFORM,
        /** An artefact was added. Whatever coupling the background had is still there. */
        ARTEFACT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Truth none(String text) {
        return new Truth(Kind.NONE, Double.NaN, null, Double.NaN, text);
    }

    static Truth artefact(String text) {
        return new Truth(Kind.ARTEFACT, Double.NaN, null, Double.NaN, text);
    }

    /** A modulation of this strength at one phase, or none at a strength of 0. */
    static Truth modulated(double strength, double slowHz, Band fast, double preferredDeg) {
        double wrappedDeg = Math.IEEEremainder(preferredDeg, 360);
        return strength == 0
                ? none("There is no phase-amplitude coupling.")
                : new Truth(
                        Kind.TWO_RHYTHMS,
                        slowHz,
                        fast,
                        wrappedDeg,
                        "Activity near " + Numbers.format(fast.centreHz(), 3) + " Hz is strongest at "
                                + Numbers.format(Math.rint(wrappedDeg)) + "° of the " + Numbers.format(slowHz, 3)
                                + " Hz wave.");
    }

    static Truth waveform(double slowHz, double preferredDeg, String text) {
        return new Truth(Kind.WAVEFORM, slowHz, null, preferredDeg, text);
    }

    /** With a further sentence, where there is coupling to qualify. */
    Truth qualified(String sentence) {
        return kind == Kind.NONE ? this : and(sentence);
    }

    Truth and(String sentence) {
        return new Truth(kind, slowHz, fast, preferredDeg, text + " " + sentence);
    }
}
