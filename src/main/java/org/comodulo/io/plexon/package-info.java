/** Plexon's .plx files. */
@NullMarked
package org.comodulo.io.plexon;

import org.jspecify.annotations.NullMarked;
