/** Waveform shape, cycle by cycle. */
@NullMarked
package org.comodulo.analysis.shape;

import org.jspecify.annotations.NullMarked;
