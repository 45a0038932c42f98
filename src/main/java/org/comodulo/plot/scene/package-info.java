/** Three-dimensional surfaces, projected in Java2D. */
@NullMarked
package org.comodulo.plot.scene;

import org.jspecify.annotations.NullMarked;
