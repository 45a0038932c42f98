/** One measure for every pair of channels. */
@NullMarked
package org.comodulo.analysis.pairs;

import org.jspecify.annotations.NullMarked;
