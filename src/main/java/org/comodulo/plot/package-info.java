/** The chart toolkit, which knows nothing of coupling. A figure draws only through {@code Pen}. */
@NullMarked
package org.comodulo.plot;

import org.jspecify.annotations.NullMarked;
