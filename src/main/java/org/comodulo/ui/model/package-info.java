/** The window's observable state. It is read and changed on the FX thread only. */
@NullMarked
package org.comodulo.ui.model;

import org.jspecify.annotations.NullMarked;
