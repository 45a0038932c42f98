/** Comparisons between sets of trials. */
@NullMarked
package org.comodulo.analysis.compare;

import org.jspecify.annotations.NullMarked;
