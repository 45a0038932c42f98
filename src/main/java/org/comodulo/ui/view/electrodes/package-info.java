/** The dialog in which the layout of the electrodes and their labels are set. */
@NullMarked
package org.comodulo.ui.view.electrodes;

import org.jspecify.annotations.NullMarked;
