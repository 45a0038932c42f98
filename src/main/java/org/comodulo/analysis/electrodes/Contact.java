package org.comodulo.analysis.electrodes;

import org.comodulo.recording.Channel;
/** A channel with the number that colours it, which is NaN if it has none. */
public record Contact(Channel channel, double value, boolean significant) {}
