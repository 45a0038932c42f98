package org.comodulo.coupling;

import org.comodulo.recording.Span;

/**
 * One trial of a {@link TrialSet}.
 *
 * @param number its number from 1, among the file's epochs or among the annotations of one label
 * @param onsetS its time zero in seconds from the recording's first sample: the annotation's onset, or the epoch's
 *     first sample or own zero
 * @param span the time to analyse
 * @param overrunsEpoch whether that time leaves the epoch that holds the onset
 */
public record Trial(int number, double onsetS, Span span, boolean overrunsEpoch) {}
