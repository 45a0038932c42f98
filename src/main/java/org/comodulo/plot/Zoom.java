package org.comodulo.plot;

/** The part of a figure's data to show in place of all of it. */
public record Zoom(Range x, Range y) {}
