/** Figures drawn on a {@link java.awt.Graphics2D}: one drawing for the screen and for files. */
@NullMarked
package org.comodulo.plot;

import org.jspecify.annotations.NullMarked;
