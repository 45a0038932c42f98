/** The controls that the views share. */
@NullMarked
package org.comodulo.ui.view.controls;

import org.jspecify.annotations.NullMarked;
