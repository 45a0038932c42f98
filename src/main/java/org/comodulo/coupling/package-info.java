/** The coupling measures, for one pair of bands and as comodulograms. */
@NullMarked
package org.comodulo.coupling;

import org.jspecify.annotations.NullMarked;
