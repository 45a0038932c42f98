/** Surrogates, p-values, corrections for many comparisons, and circular statistics. */
@NullMarked
package org.comodulo.stats;

import org.jspecify.annotations.NullMarked;
