/** Signals whose truth is known. */
@NullMarked
package org.comodulo.simulate;

import org.jspecify.annotations.NullMarked;
