/** One measure over time and amplitude frequency. */
@NullMarked
package org.comodulo.analysis.frequencies;

import org.jspecify.annotations.NullMarked;
