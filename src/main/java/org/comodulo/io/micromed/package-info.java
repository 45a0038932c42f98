/** Micromed's .TRC files. */
@NullMarked
package org.comodulo.io.micromed;

import org.jspecify.annotations.NullMarked;
