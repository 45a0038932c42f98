/** The Shape tab. */
@NullMarked
package org.comodulo.ui.view.shape;

import org.jspecify.annotations.NullMarked;
