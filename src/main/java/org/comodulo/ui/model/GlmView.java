package org.comodulo.ui.model;

/** The Surfaces tab's views. Only the one in front is computed. */
public enum GlmView {
    SURFACES,
    CHECKS,
    CONDITIONS
}
