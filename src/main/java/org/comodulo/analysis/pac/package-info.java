/** The measures of coupling in one pair of bands. */
@NullMarked
package org.comodulo.analysis.pac;

import org.jspecify.annotations.NullMarked;
