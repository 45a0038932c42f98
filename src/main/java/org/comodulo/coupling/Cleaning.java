package org.comodulo.coupling;

import java.util.List;
import java.util.Objects;
import org.comodulo.dsp.Notches;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis does about artefacts, besides the mains notch. An instance is immutable. It is read with
 * {@link Settings#cleaning()}, and set through {@link Settings#withNotches}, {@link Settings#withEvokedRemoved} and
 * {@link Settings#withoutArtefactChecks}.
 */
public final class Cleaning {
    static final Cleaning DEFAULT = new Cleaning(List.of(), Notches.DEFAULT_WIDTH_HZ, false, true);

    private final List<Double> notchHz;
    private final double notchWidthHz;
    private final boolean removesEvoked;
    private final boolean checksArtefacts;

    private Cleaning(List<Double> notchHz, double notchWidthHz, boolean removesEvoked, boolean checksArtefacts) {
        this.notchHz = notchHz;
        this.notchWidthHz = notchWidthHz;
        this.removesEvoked = removesEvoked;
        this.checksArtefacts = checksArtefacts;
    }

    /** {@return the single frequencies to notch, in hertz and in rising order} */
    public List<Double> notchHz() {
        return notchHz;
    }

    /** {@return the width of every notch, in hertz} */
    public double notchWidthHz() {
        return notchWidthHz;
    }

    /** {@return whether the times of an evoked response are left out of trials} */
    public boolean removesEvoked() {
        return removesEvoked;
    }

    /** {@return whether an analysis looks for transients, a heartbeat, narrow lines and an evoked response} */
    public boolean checksArtefacts() {
        return checksArtefacts;
    }

    /** Takes the single lines and the width. The mains notch is kept by {@link Settings} itself. */
    Cleaning withLinesOf(Notches notches) {
        return new Cleaning(notches.linesHz(), notches.widthHz(), removesEvoked, checksArtefacts);
    }

    Cleaning withEvokedRemoved(boolean value) {
        return new Cleaning(notchHz, notchWidthHz, value, checksArtefacts);
    }

    Cleaning withoutArtefactChecks() {
        return new Cleaning(notchHz, notchWidthHz, removesEvoked, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cleaning that
                && notchHz.equals(that.notchHz)
                && Double.compare(notchWidthHz, that.notchWidthHz) == 0
                && removesEvoked == that.removesEvoked
                && checksArtefacts == that.checksArtefacts;
    }

    @Override
    public int hashCode() {
        return Objects.hash(notchHz, notchWidthHz, removesEvoked, checksArtefacts);
    }

    @Override
    public String toString() {
        return "Cleaning[notchHz=" + notchHz + ", notchWidthHz=" + notchWidthHz + ", removesEvoked=" + removesEvoked
                + ", checksArtefacts=" + checksArtefacts + "]";
    }
}
