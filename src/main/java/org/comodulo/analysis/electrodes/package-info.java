/** Figures that place channels where their electrodes lie. */
@NullMarked
package org.comodulo.analysis.electrodes;

import org.jspecify.annotations.NullMarked;
