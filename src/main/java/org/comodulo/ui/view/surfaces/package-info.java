/** The Surfaces tab. */
@NullMarked
package org.comodulo.ui.view.surfaces;

import org.jspecify.annotations.NullMarked;
