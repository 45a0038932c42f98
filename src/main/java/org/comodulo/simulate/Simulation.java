package org.comodulo.simulate;

import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Recording;

/**
 * A simulated recording, with what it holds and how to look at it.
 *
 * @param recipe what made it
 * @param recording the simulated channels and their annotations
 * @param truth what it really holds
 * @param selection the channels that carry the coupling, over the whole recording
 * @param slow the phase band that shows the coupling
 * @param fast the amplitude band that shows it
 * @param map the settings of a comodulogram that has room for it
 */
public record Simulation(
        Recipe recipe, Recording recording, Truth truth, Selection selection, Band slow, Band fast, MapSettings map) {}
