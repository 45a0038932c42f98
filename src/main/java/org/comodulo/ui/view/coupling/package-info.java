/** The Coupling tab. */
@NullMarked
package org.comodulo.ui.view.coupling;

import org.jspecify.annotations.NullMarked;
