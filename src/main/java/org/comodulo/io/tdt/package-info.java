/** Blocks of Tucker-Davis Technologies, as Synapse and OpenEx write them. */
@NullMarked
package org.comodulo.io.tdt;

import org.jspecify.annotations.NullMarked;
