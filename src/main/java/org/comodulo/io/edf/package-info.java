/** The European Data Format and its 24-bit variant: EDF, EDF+, BDF and BDF+. */
@NullMarked
package org.comodulo.io.edf;

import org.jspecify.annotations.NullMarked;
