/** The window. */
@NullMarked
package org.comodulo.ui;

import org.jspecify.annotations.NullMarked;
