package org.comodulo.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The pieces of evidence, in the order of their numbers. */
public enum Sign {
    SIGNIFICANCE("Is the coupling significant?"),
    SPECTRAL_PEAK("Is there a peak in the slow band?"),
    HARMONICS("Does the slow wave have harmonics?"),
    PHASE_PHASE("Is there 1:2 phase-phase coupling?"),
    BURST_LOCKING("Do the bursts share one phase?"),
    ASYMMETRY("Is the slow wave itself asymmetric?"),
    BANDWIDTH("Is the fast activity a band?"),
    AMPLITUDE_ADJUSTED("Does it survive allowing for A_low?"),
    BETWEEN_CHANNELS("Is it strongest between channels?"),
    BICOHERENCE("Is the fast activity harmonics?");

    private final String question;

    Sign(String question) {
        this.question = question;
    }

    public String question() {
        return question;
    }

    /** The signs about the fast activity, which decide the summary, strongest first. The others only give context. */
    public static List<Sign> deciding() {
        return List.of(BICOHERENCE, BANDWIDTH, BURST_LOCKING, BETWEEN_CHANNELS);
    }

    /** The deciding signs, then the others. */
    public static List<Sign> inOrderShown() {
        return Stream.concat(deciding().stream(), Arrays.stream(values()))
                .distinct()
                .toList();
    }

    /** Its place in a result's list of evidence, from 1. */
    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** The name on the command line and in exports. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
