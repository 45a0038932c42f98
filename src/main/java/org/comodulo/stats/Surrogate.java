package org.comodulo.stats;

import java.util.Locale;

/** The ways of breaking the link between the slow phase and the fast envelope. */
public enum Surrogate {
    /** Cuts the envelope at random places and reorders the blocks (Onslow). */
    BLOCKS,
    /** Rotates the envelope by an offset drawn from all offsets (Gerber, Penny). */
    SHIFT,
    /** Takes the envelope of an amplitude-adjusted Fourier surrogate of the fast band (Nadalin). */
    AAFT,
    /** Gives each trial's phase the envelope of another trial, by putting the trials in random order. */
    TRIALS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
