/** Figures of the signal itself: traces, overviews and spectra. */
@NullMarked
package org.comodulo.analysis.traces;

import org.jspecify.annotations.NullMarked;
