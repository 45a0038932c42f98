package org.comodulo.ui.model;

/** What the Compare tab shows. */
public enum CompareView {
    CHANNELS,
    DIFFERENCE,
    EVENT_RELATED
}
