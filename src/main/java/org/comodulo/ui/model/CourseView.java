package org.comodulo.ui.model;

/** The Time course tab's views. Only the one in front is computed. */
public enum CourseView {
    MEASURES,
    PHASES,
    FREQUENCIES
}
