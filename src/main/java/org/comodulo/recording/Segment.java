package org.comodulo.recording;

/**
 * Samples recorded without a break. Nothing is filtered across the end of a segment, even where the next one follows at
 * once, as trials do.
 *
 * @param onsetS the time of the segment's first sample, in seconds from the recording's first sample
 * @param first the index of that sample among the channel's recorded samples
 * @param count the number of samples
 */
public record Segment(double onsetS, long first, long count) {}
