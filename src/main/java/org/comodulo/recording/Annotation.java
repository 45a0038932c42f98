package org.comodulo.recording;

/** A note on the recording's time axis. An event with no length has a duration of 0. */
public record Annotation(double onsetS, double durationS, String text) {}
