package org.comodulo.ui.model;

/** Something that the window suggests without blocking, with the button that does it. */
public record Offer(String text, String button, Runnable accept, Runnable decline) {}
