package org.comodulo.coupling;

import org.comodulo.recording.Span;

/**
 * What one piece of a condition gave. The first three arrays have a number for each pair of bands, which is NaN where there is none.
 *
 * @param values the measure, made absolute if it is signed
 * @param chance its mean over the piece's own surrogates
 * @param excess the {@link Transform transformed} measure minus the mean of the transformed surrogates, which is what is tested
 * @param slowPower the mean square of each phase band's envelope
 * @param fastPower the same for each amplitude band
 */
public record PieceValue(
        Span span, double[] values, double[] chance, double[] excess, double[] slowPower, double[] fastPower) {}
