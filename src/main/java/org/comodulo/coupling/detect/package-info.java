/** Detectors of spectral lines and pulse trains. */
@NullMarked
package org.comodulo.coupling.detect;

import org.jspecify.annotations.NullMarked;
