/** The BIDS files that lie beside a recording. */
@NullMarked
package org.comodulo.io.bids;

import org.jspecify.annotations.NullMarked;
