package org.comodulo.ui.model;

/** The Channels tab's views. */
public enum ChannelsView {
    MAP,
    DEPTH,
    OVER_TIME,
    PAIRS
}
