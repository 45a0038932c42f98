package org.comodulo.ui.model;

/** What stands in front of the open recordings. */
public enum Cover {
    NONE,
    /** "Compare measures". */
    CONTESTS,
    STUDY
}
