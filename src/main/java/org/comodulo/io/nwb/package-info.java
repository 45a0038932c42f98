/** Neurodata Without Borders. */
@NullMarked
package org.comodulo.io.nwb;

import org.jspecify.annotations.NullMarked;
