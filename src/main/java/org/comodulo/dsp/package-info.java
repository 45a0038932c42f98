/** Bands, filters, analytic signals and spectra. */
@NullMarked
package org.comodulo.dsp;

import org.jspecify.annotations.NullMarked;
