/** Comodulo, a workbench for cross-frequency coupling. */
@NullMarked
package org.comodulo;

import org.jspecify.annotations.NullMarked;
