/** The Comodulogram tab. */
@NullMarked
package org.comodulo.ui.view.comodulogram;

import org.jspecify.annotations.NullMarked;
