/** The arrays and sums that the kernels work on. */
@NullMarked
package org.comodulo.coupling.numeric;

import org.jspecify.annotations.NullMarked;
