/** Spike2's 32-bit .smr files, which are in CED's SON format. */
@NullMarked
package org.comodulo.io.spike2;

import org.jspecify.annotations.NullMarked;
