/** The field potentials of Axona's dacqUSB system. */
@NullMarked
package org.comodulo.io.axona;

import org.jspecify.annotations.NullMarked;
