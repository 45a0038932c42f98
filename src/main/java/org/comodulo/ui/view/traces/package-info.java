/** The traces and the overview. */
@NullMarked
package org.comodulo.ui.view.traces;

import org.jspecify.annotations.NullMarked;
