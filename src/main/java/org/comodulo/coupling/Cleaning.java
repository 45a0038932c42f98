package org.comodulo.coupling;

import java.util.List;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Notches;

/**
 * What is done about artefacts, besides the mains notch. It is set through {@link Settings}.
 *
 * @param notchHz single frequencies to notch
 * @param notchWidthHz the width of every notch
 * @param removesEvoked whether the times of an evoked response are left out of trials
 * @param checksArtefacts whether an analysis looks for transients, a heartbeat, narrow lines and an evoked response
 */
public record Cleaning(List<Double> notchHz, double notchWidthHz, boolean removesEvoked, boolean checksArtefacts) {
    static final Cleaning DEFAULT = new Cleaning(List.of(), Notches.DEFAULT_WIDTH_HZ, false, true);

    /** @throws BadInputException if the notches are not possible */
    public Cleaning {
        notchHz = new Notches(Notch.NONE, notchHz, notchWidthHz).linesHz();
    }
}
