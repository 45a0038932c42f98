/** The channels in order of their coupling, with a corrected test. */
@NullMarked
package org.comodulo.analysis.rank;

import org.jspecify.annotations.NullMarked;
